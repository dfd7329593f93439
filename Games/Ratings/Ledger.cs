using System.Data;

namespace Games.Ratings;

/// <summary>Writes what a result does to its players' tallies and ratings, in the commit that stores it.</summary>
internal sealed class Ledger : IGameListener, ISeatRatings, IPlayerData
{
    public static Rating RatingOf(IDbConnection db, string playerId, string kind, long now)
    {
        var row = db.FindRating(playerId, kind);
        if (row is null)
        {
            return Rating.Start;
        }
        return new Rating(row.Points, row.Deviation, row.Volatility).Rested(now - row.RatedAt);
    }

    public Table WithRatings(IDbConnection db, Table table, long now)
    {
        return table.Terms.Rated ? table with { Seats = [.. table.Seats.Select(WithRating)] } : table;

        Seat? WithRating(Seat? seat)
        {
            if (seat is null || seat.Player.Kind == PlayerKind.Bot)
            {
                return seat;
            }
            var change = db.FindRatingChange(table.Id, seat.Player.Id);
            if (change is null)
            {
                return seat with { Rating = RatingOf(db, seat.Player.Id, table.Kind, now).ShownRating };
            }
            return seat with { Rating = new ShownRating(change.Points, change.Provisional, change.Change) };
        }
    }

    public void GameEnded(IDbConnection db, IGame game, long now)
    {
        var table = game.Table;
        if (table.Aborted || table.Seats.Length == 1)
        {
            return;
        }
        AddToTallies(db, table);
        if (table.Terms.Rated)
        {
            Rate(db, table, now);
        }
    }

    public void MoveToAccount(IDbConnection db, string guestId, string accountId)
    {
        // The guest keeps only their games against this very account, and the account gets the rest.
        var before = db.TalliesOf(guestId);
        db.RecountTallies(guestId, accountId);
        foreach (var all in before)
        {
            var kept = db.TallyOf(guestId, all.Kind);
            var moved = all with
            {
                Wins = all.Wins - kept.Wins,
                Draws = all.Draws - kept.Draws,
                Losses = all.Losses - kept.Losses,
            };
            db.AddToTally(accountId, moved);
        }
    }

    public void Delete(IDbConnection db, string playerId) => db.DeleteRatings(playerId);

    static void AddToTallies(IDbConnection db, Table table)
    {
        var none = new Tally { Kind = table.Kind };
        foreach (var seat in table.Seats.OfType<Seat>().Where(seat => seat.Player.Kind != PlayerKind.Bot))
        {
            var result = (seat.Place, table.Winner) switch
            {
                (1, null) => none with { Draws = 1 },
                (1, _) => none with { Wins = 1 },
                _ => none with { Losses = 1 },
            };
            db.AddToTally(seat.Player.Id, result);
        }
    }

    // A game of several is one rating period, in which each account has met each other one.
    static void Rate(IDbConnection db, Table table, long now)
    {
        var accounts = table.Seats.OfType<Seat>().Where(seat => seat.Player.HasAccount).ToList();
        if (accounts.Count < 2)
        {
            return;
        }
        // All are read first, since each new rating depends on the opponents' old ones.
        var ratings = accounts.ToDictionary(seat => seat, seat => RatingOf(db, seat.Player.Id, table.Kind, now));
        foreach (var own in accounts)
        {
            var results = accounts.Where(other => other != own).Select(other => (ratings[other], ScoreOf(own, other)));
            Save(db, table, own.Player, before: ratings[own], after: ratings[own].After([.. results]), now);
        }
    }

    static double ScoreOf(Seat own, Seat other)
    {
        if (own.Place == other.Place)
        {
            return 0.5;
        }
        return own.Place < other.Place ? 1 : 0;
    }

    static void Save(IDbConnection db, Table table, Player player, Rating before, Rating after, long now)
    {
        var rating = new RatingRow
        {
            PlayerId = player.Id,
            Kind = table.Kind,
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
            Kind = table.Kind,
            Points = after.ShownRating.Points,
            Change = after.ShownRating.Points - before.ShownRating.Points,
            Provisional = after.IsProvisional,
            RatedAt = now,
        };
        db.SaveRating(rating, change);
    }
}
