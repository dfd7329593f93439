using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Games.Features.Shared.Notices;
using Games.Turns;

namespace Games.Features.Optional.SlowGames;

/// <summary>Warns a player whose time for a move in a slow game is nearly up.</summary>
internal sealed class DeadlineNotices(
    TableLookup tables,
    Database database,
    GameCatalog catalog,
    Urls urls,
    SteadyClock clock
) : INoticeSource
{
    static readonly TimeSpan Warning = TimeSpan.FromHours(6);

    public async Task<NoticeList> Read(string playerId, string pageId)
    {
        var deadlines = await database.Read(db => db.SlowDeadlinesOf(playerId));
        deadlines.Remove(pageId);
        if (deadlines.Count == 0)
        {
            return new NoticeList([], []);
        }

        var unfinished = await tables.UnfinishedOf(playerId);
        var ownMoves = unfinished.FindAll(table =>
            deadlines.ContainsKey(table.Id) && table.IsTurnOf(table.SeatOf(playerId))
        );
        var now = clock.Now();
        var near = ownMoves.Where(table => WarnAt(table) <= now).OrderBy(WarnAt);
        var later = ownMoves.Select(WarnAt).Where(warnAt => warnAt > now);
        return new NoticeList([.. near.Select(table => NoticeOf(table, playerId))], [Subjects.Player(playerId)])
        {
            NextAt = later.Min(warnAt => (long?)warnAt),
        };

        long WarnAt(Table table) => deadlines[table.Id] - (long)Warning.TotalMilliseconds;
    }

    Notice NoticeOf(Table table, string playerId)
    {
        var opponent = table.Players.First(player => player.Id != playerId);
        var text = T("Less than six hours are left for your move against {name}", opponent.MarkedName);
        return new Notice($"deadline-{table.Id}-{table.Revision}", text, urls.Game(table))
        {
            WhenAway = new AwayMessage(catalog.Of(table).Title, Warning),
        };
    }
}
