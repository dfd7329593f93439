using System.Data;
using Games.Chat;
using Games.Features.Auth;
using Games.Features.Hosting.Upkeep;
using Games.Features.Shared.Layout;
using Games.Features.Shared.Notices;
using Games.Features.Shared.Players;

namespace Games.Features.Optional.Moderation;

/// <summary>
/// An optional feature: reports, moderators and a word list. <see cref="ModerationRoutes"/> has its routes.
/// </summary>
internal static class ModerationFeature
{
    public static void AddModeration(this IServiceCollection services)
    {
        services.AddSettings<WordListOptions>();
        services.AddSingleton(new KeptRows("moderator", "select * from moderators where player_id = @id"));
        services.AddSingleton(
            new KeptRows(
                "reportsMade",
                """
                select player_id, reported_at from reports where reporter_id = @id
                """
            )
        );
        services.AddSingleton(
            new KeptRows("reportsReceived", "select text, reported_at from reports where player_id = @id")
        );
        services.AddSingleton(
            new KeptRows(
                "moderation",
                """
                select action, text, done_at from moderation_log where player_id = @id
                """
            )
        );
        services.AddSingleton(
            new KeptRows(
                "moderationDone",
                """
                select action, player_id, done_at from moderation_log where moderator_id = @id
                """
            )
        );
        services.PostConfigure<WordListOptions>(options => options.ReadEntries());
        services.AddSingleton<INameRule, WordList>();
        services.AddSingleton<ModerationStore>();
        services.AddSingleton<IPlayerData, PlayerData>();
        services.AddSingleton<IBanListener, BannedPlayersReports>();
        services.AddSingleton<INoticeSource, WaitingReports>();
        services.AddSingleton(new PageLink(LinkSlot.Player, T("Report"), "/moderation/players/"));
    }

    public static void AddModerationCli(this CommandLine commandLine)
    {
        commandLine.AddPlayerCommand(
            "moderator",
            "Let an account delete messages, rename players and ban them, in the browser",
            (database, name) => SetRole(database, name, isModerator: true)
        );
        commandLine.AddPlayerCommand("unmoderator", "Take that role away", (database, name) =>
            SetRole(database, name, isModerator: false)
        );
    }

    static async Task SetRole(Database database, string name, bool isModerator)
    {
        var account = await database.Read(db => db.FindAccount(Names.Key(name)));
        if (account is null)
        {
            throw new StartupException($"There is no account named \"{name}\". A moderator must register first.");
        }

        await database.Write(db => db.SetModerator(account.PlayerId, isModerator));
        Console.WriteLine(
            isModerator
                ? $"{account.Name} is a moderator. Their page is /moderation."
                : $"{account.Name} is no moderator."
        );
    }

    sealed class PlayerData : IPlayerData
    {
        public void MoveToAccount(IDbConnection db, string guestId, string accountId) =>
            db.MoveModerationRecords(guestId, accountId);

        public void MoveVisitorToAccount(IDbConnection db, string visitorId, string accountId) =>
            db.MoveModerationRecords(visitorId, accountId);

        public void Delete(IDbConnection db, string playerId) => db.DeleteModerationRecords(playerId);
    }

    sealed class BannedPlayersReports(Database database, ChangeNotifier notifier) : IBanListener
    {
        public async Task PlayersBanned(List<string> playerIds)
        {
            await database.Write(db => playerIds.ForEach(db.CloseAllReportsOf));
            notifier.Notify(ModerationStore.Subject);
        }
    }

    sealed class WaitingReports(ModerationStore moderation, Urls urls) : INoticeSource
    {
        public async Task<NoticeList> Read(string playerId, string pageId)
        {
            var isModerator = await moderation.IsModerator(playerId);
            if (!isModerator)
            {
                return new NoticeList([], []);
            }
            var count = (await moderation.OpenReports()).Count;
            var notice = new Notice(
                $"reports-{count}",
                Plural(count, "A report waits", "{count} reports wait"),
                urls.To("/moderation")
            );
            return new NoticeList(count == 0 ? [] : [notice], [ModerationStore.Subject, ChatRoom.CorrectionsSubject]);
        }
    }
}
