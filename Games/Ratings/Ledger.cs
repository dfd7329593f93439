using System.Data;

namespace Games.Ratings;

/// <summary>
/// Writes what a result between two players does to their tallies and ratings, in the commit that stores it.
/// </summary>
/// <param name="kind">The one kind of game that has ratings.</param>
internal sealed class Ledger(string kind) : IGameListener, IPlayerData
{
    /// <summary>A rating has changed.</summary>
    public const string Subject = "ratings";

    public static Rating RatingOf(IDbConnection db, string playerId, long now)
    {
        var row = db.FindRating(playerId);
        if (row is null)
        {
            return Rating.Start;
        }

        return new Rating(row.Points, row.Deviation, row.Volatility).Rested(now - row.RatedAt);
    }

    /// <summary>The rating that a game left its player with, or until then the one that they have now.</summary>
    public static ShownRating? ShownRatingAt(IDbConnection db, Table table, int seat, long now)
    {
        if (table.Seats[seat]?.Player is not { } player)
        {
            return null;
        }

        var change = db.FindRatingChange(table.Id, player.Id);
        return change is null
            ? RatingOf(db, player.Id, now).ShownRating
            : new ShownRating(change.Points, change.Provisional, change.Change);
    }

    public void GameEnded(IDbConnection db, IGame game, long now)
    {
        var table = game.Table;
        if (table.Kind != kind || table.Aborted)
        {
            return;
        }

        AddToTallies(db, table);
        if (table.Rated)
        {
            Rate(db, table, now);
        }
    }

    public void MoveToAccount(IDbConnection db, string guestId, string accountId)
    {
        // The guest keeps only their games against this very account, and the account gets the rest.
        var all = db.TallyOf(guestId);
        db.RecountTally(guestId, kind);
        var kept = db.TallyOf(guestId);
        var moved = new Tally
        {
            Wins = all.Wins - kept.Wins,
            Draws = all.Draws - kept.Draws,
            Losses = all.Losses - kept.Losses,
        };
        db.AddToTally(accountId, moved);
    }

    public void Delete(IDbConnection db, string playerId) => db.DeleteRating(playerId);

    static double ScoreOf(Table table, int seat)
    {
        if (table.Winner is null)
        {
            return 0.5;
        }

        return table.Winner == seat ? 1 : 0;
    }

    static void AddToTallies(IDbConnection db, Table table)
    {
        foreach (var (seat, player) in table.Players.Index())
        {
            if (table.IsBot(seat))
            {
                continue;
            }

            var result = ScoreOf(table, seat) switch
            {
                1 => new Tally { Wins = 1 },
                0 => new Tally { Losses = 1 },
                _ => new Tally { Draws = 1 },
            };
            db.AddToTally(player.Id, result);
        }
    }

    static void Rate(IDbConnection db, Table table, long now)
    {
        // Both are read first, since each new rating depends on the opponent's old one.
        var ratings = table.Players.Select(player => RatingOf(db, player.Id, now)).ToArray();
        foreach (var (seat, player) in table.Players.Index())
        {
            var before = ratings[seat];
            var after = before.After([(ratings[1 - seat], ScoreOf(table, seat))]);
            var rating = new RatingRow
            {
                PlayerId = player.Id,
                Points = after.Points,
                Deviation = after.Deviation,
                Volatility = after.Volatility,
                RatedAt = now,
                SettledUntil = after.IsProvisional ? 0 : now + after.SettledFor,
            };
            var change = new RatingChangeRow
            {
                GameId = table.Id,
                PlayerId = player.Id,
                Points = after.ShownRating.Points,
                Change = after.ShownRating.Points - before.ShownRating.Points,
                Provisional = after.IsProvisional,
                RatedAt = now,
            };
            db.SaveRating(rating, change);
        }
    }
}
