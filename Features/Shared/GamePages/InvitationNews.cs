using Games.Features.Shared.Catalog;
using Games.Features.Shared.Layout;
using Games.Features.Shared.Notices;

namespace Games.Features.Shared.GamePages;

/// <summary>Tells a player who has declined or withdrawn, on every page, until they have dismissed or followed it.</summary>
internal sealed class InvitationNews(Database database, GameCatalog catalog, Urls urls, SteadyClock clock)
    : INoticeSource
{
    public const string SeenPath = "/me/seen";

    public static async Task<CommandResult> MarkSeen(
        SeenRequest request,
        Visitor visitor,
        Database database,
        ChangeNotifier notifier
    )
    {
        await database.Write(db => db.DeleteNews(visitor.Id, request.Id));
        notifier.Notify(Subjects.SeatsOf(visitor.Id));
        return CommandResult.Done();
    }

    public async Task<NoticeList> Read(string playerId, string pageId)
    {
        var news = await database.ReadOneStatement(db => db.NewsFor(playerId, clock.Now()));
        var notices = news.Where(row => catalog.Find(row.Kind) is not null).Select(ToNotice);
        return new NoticeList([.. notices], [Subjects.SeatsOf(playerId)]);
    }

    Notice ToNotice(NewsRow row)
    {
        var text = (row.What, row.PreviousId) switch
        {
            (NewsKind.Declined, null) => T("{name} declined your challenge", row.Name),
            (NewsKind.Declined, _) => T("{name} declined the rematch", row.Name),
            (_, null) => T("{name} withdrew their invitation", row.Name),
            _ => T("{name} withdrew the rematch", row.Name),
        };
        var url = row.PreviousId is null ? urls.LobbyOf(row.Kind) : urls.Game(row.Kind, row.PreviousId);
        return new Notice($"news-{row.Id}", text, url) { SeenUrl = urls.To($"{SeenPath}?id={row.Id}") };
    }

    internal sealed record SeenRequest([ClientId] string Id = "");
}
