using System.Data;
using Games.Chat;
using Games.Features.Auth;
using Games.Features.Chat;
using Games.Features.Hosting.Upkeep;
using Games.Features.Shared.Players;

namespace Games.Features.Optional.Moderation;

/// <summary>A target as it is now.</summary>
/// <param name="Message">Null if the name is meant.</param>
internal sealed record Case(Target Target, PlayerRow Person, Message? Message)
{
    public List<string> OtherNames { get; init; } = [];

    public string Text => Message?.Text ?? string.Join('\n', OtherNames.Prepend(Person.Name));
}

/// <summary>Reports, and what moderators do. Each action is logged, and closes its reports.</summary>
internal sealed class ModerationStore(
    Database database,
    Conversations conversations,
    PlayerGames games,
    IEnumerable<IOtherNames> otherNames,
    ChangeNotifier notifier,
    TimeProvider clock
)
{
    /// <summary>A report was made or closed.</summary>
    public const string Subject = "reports";

    static readonly Refusal Unknown = new(RefusalKind.NotFound, T("There is no such player."));
    public static readonly Refusal MessageIsGone = new(RefusalKind.NotFound, T("That message is gone."));

    public Task<bool> IsModerator(string playerId) => database.ReadOneStatement(db => db.IsModerator(playerId));

    public async Task<Outcome<Case>> Find(Target target)
    {
        var person = await database.Read(db => db.FindPerson(target.PlayerId));
        if (person is null)
        {
            return Unknown;
        }
        if (target.Room == "")
        {
            var names = await database.Read(db =>
                otherNames.SelectMany(source => source.Of(db, person.Id)).Distinct().ToList()
            );
            return new Case(new Target(person.Id), person, Message: null) { OtherNames = names };
        }

        var message = await conversations.Room(target.Room).Find(target.Number);
        if (message?.Author?.Id != person.Id)
        {
            return MessageIsGone;
        }
        return new Case(target with { PlayerId = person.Id }, person, message);
    }

    /// <summary>A message can be deleted by others than moderators. Its reports are closed here, when they are next listed.</summary>
    public async Task<List<ReportRow>> OpenReports()
    {
        List<ReportRow> open = [];
        foreach (var report in await database.Read(db => db.Reports(count: 100)))
        {
            var found = await Find(report.Target);
            if (found.Refusal == MessageIsGone)
            {
                await database.Write(db => db.CloseReports(report.Target));
            }
            else
            {
                open.Add(report);
            }
        }
        return open;
    }

    public async Task Report(Case reported, string reporterId)
    {
        await database.Write(db => db.AddReport(reported.Target, reporterId, reported.Text, clock.Now()));
        notifier.Notify(Subject);
    }

    /// <summary>It needs no case, since the message that was reported may be gone.</summary>
    public Task Dismiss(Target target, string moderatorId) =>
        Log(moderatorId, ModerationAction.Dismiss, target, text: "", db => db.CloseReports(target));

    public async Task DeleteMessage(Case found, string moderatorId)
    {
        await conversations.Room(found.Target.Room).Delete(found.Message!);
        await Log(moderatorId, ModerationAction.Delete, found.Target, found.Text, db => db.CloseReports(found.Target));
    }

    /// <summary>False if the player has an account, and another has that name.</summary>
    public async Task<bool> Rename(PlayerRow person, string name, string moderatorId)
    {
        var isRenamed = await database.Write(db =>
        {
            if (person.Player.HasAccount && !AccountStore.Rename(db, person.Player, name))
            {
                return false;
            }
            foreach (var source in otherNames)
            {
                db.AllIdsOf(person.Id).ForEach(id => source.Clear(db, id));
            }
            db.ForceName(person.Id, name, clock.Now());
            db.CloseReports(new Target(person.Id));
            db.AddToLog(moderatorId, ModerationAction.Rename, person.Id, person.Name, clock.Now());
            return true;
        });
        if (isRenamed)
        {
            notifier.Notify([ChatRoom.CorrectionsSubject, Subject]);
            await games.ReloadAll(person.Id);
        }
        return isRenamed;
    }

    /// <summary>Every server notices this by itself, as it does a ban from the command line.</summary>
    public Task SetBanned(PlayerRow person, bool isBanned, string moderatorId)
    {
        var action = isBanned ? ModerationAction.Ban : ModerationAction.Unban;
        return Log(moderatorId, action, new Target(person.Id), text: "", db =>
        {
            db.SetBanned(person.Player, isBanned);
            db.CloseAllReportsOf(person.Id);
        });
    }

    async Task Log(
        string moderatorId,
        ModerationAction action,
        Target target,
        string text,
        Action<IDbConnection> change
    )
    {
        await database.Write(db =>
        {
            change(db);
            db.AddToLog(moderatorId, action, target.PlayerId, text, clock.Now());
        });
        notifier.Notify(Subject);
    }
}
