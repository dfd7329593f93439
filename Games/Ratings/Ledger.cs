using System.Data;
using Games.Db;

namespace Games.Ratings;

/// <summary>What a result between two players does to their tallies and ratings. It runs in the transaction that stores that result.</summary>
internal static class Ledger
{
    public static void Record(IDbConnection db, Table table, bool rated, long now)
    {
        var ids = table.Players.Select(player => player.Id).ToArray();
        var before = rated ? Array.ConvertAll(ids, id => RatingOf(db, id, now)) : null;
        for (var seat = 0; seat < 2; seat++)
        {
            var score = table.Winner is null ? 0.5 : table.Winner == seat ? 1 : 0;
            if (!table.IsBot(seat)) db.AddToTally(ids[seat], score switch { 1 => new() { Wins = 1 }, 0 => new() { Losses = 1 }, _ => new() { Draws = 1 } });
            if (before is not null) Save(db, table.Id, ids[seat], before[seat], before[seat].After([(before[1 - seat], score)]), now);
        }
    }

    public static Rating RatingOf(IDbConnection db, string playerId, long now) =>
        db.FindRating(playerId) is { } row ? new Rating(row.Points, row.Deviation, row.Volatility).Rested(now - row.RatedAt) : Rating.Start;

    /// <summary>The rating that a game left its player with, or until then the one they have now.</summary>
    public static Standing? StandingAt(IDbConnection db, Table table, int seat, long now) =>
        table.Seats[seat]?.Player.Id is not { } id ? null
        : db.FindRatingChange(table.Id, id) is { } row ? new(row.Points, row.Provisional, row.Change)
        : RatingOf(db, id, now).Standing;

    static void Save(IDbConnection db, string gameId, string playerId, Rating before, Rating after, long now) => db.SaveRating(
        new() { PlayerId = playerId, Points = after.Points, Deviation = after.Deviation, Volatility = after.Volatility, RatedAt = now, SettledUntil = after.IsProvisional ? 0 : now + after.SettledFor },
        new() { GameId = gameId, PlayerId = playerId, Points = after.Standing.Points, Change = after.Standing.Points - before.Standing.Points, Provisional = after.IsProvisional, RatedAt = now });
}
