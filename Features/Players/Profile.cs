using System.Data;
using Games.Db;
using Games.Infrastructure.Sessions;
using Games.Ratings;

namespace Games.Features.Players;

/// <summary>One account's record. Every part is read through an index, so it costs the same however many games there are.</summary>
public sealed class Profile
{
    internal const int PageSize = 20, LastPage = 100_000;

    Profile(IDbConnection db, Player player, int page, string visitorId, long now)
    {
        var games = db.FinishedGamesOf(player.Id, PageSize + 1, skip: (page - 1) * PageSize, withHidden: true);
        (Player, Page, VisitorId, HasOlder) = (player, page, visitorId, games.Count > PageSize);
        (Standing, History) = (Ledger.RatingOf(db, player.Id, now).Standing, db.RatingHistory(player.Id, 200).ConvertAll(row => (row.Points, row.Change)));
        (Tally, Bests) = (db.TallyOf(player.Id), db.BestsOf(player.Id));
        Games = [.. games.Take(PageSize).Select(row => (row.ToTable(), DateTimeOffset.FromUnixTimeMilliseconds(row.EndedAt ?? 0), db.FindRatingChange(row.Id, player.Id)))];
    }

    internal Player Player { get; }
    internal string VisitorId { get; }
    internal int Page { get; }
    internal bool HasOlder { get; }
    internal Standing Standing { get; }
    internal List<(int Points, int Change)> History { get; }
    internal Tally Tally { get; }
    internal List<BestRow> Bests { get; }
    internal List<(Table Table, DateTimeOffset EndedAt, RatingChangeRow? Rating)> Games { get; }

    /// <summary>The rating before the first game that is shown, and after each.</summary>
    internal int[] Points => [.. History.Take(1).Select(first => first.Points - first.Change), .. History.Select(game => game.Points)];

    internal static Profile? Read(IDbConnection db, string name, int page, string visitorId, long now) =>
        db.FindAccount(Names.Key(name)) is { Banned: false } account ? new(db, account.Player, page, visitorId, now) : null;

    /// <summary>An unlisted game, with its chat, is private to its link. Others see only its result.</summary>
    internal bool MayOpen(Table table) => table.Listed || table.SeatOf(VisitorId) is not null;

    internal string ResultOf(Table table) =>
        table.Aborted ? "Aborted" : table.Seats.Length == 1 ? "Solo" : table.Winner is null ? "Draw" : table.Winner == table.SeatOf(Player.Id) ? "Won" : "Lost";
}
