using System.Data;
using Games.Ratings;
using Games.Turns;

namespace Games.Connect4;

/// <summary>A game of Connect 4 to and from its row.</summary>
internal sealed class Connect4Storage(TimeProvider clock) : GameStorage<Game>
{
    /// <summary>A listed game changed while it runs. It may be the one that the lobby shows.</summary>
    public const string ListedMovesSubject = "moves";

    public override Game Read(IDbConnection db, Table table)
    {
        var row = db.GetConnect4(table.Id);
        if (Notation.ReadPlain(row.Moves).Error is { } error)
        {
            throw new FormatException(error);
        }

        var openings = row.Opening == "" ? Openings.Empty : Openings.Balanced;
        var terms = new Terms(TimeControl.Parse(row.Clock), row.Rated, openings)
        {
            IsQuickMatch = row.QuickMatch,
            Opening = row.Opening,
            RepeatsOpening = row.RepeatsOpening,
        };
        var firstQuotaMs = LagQuota.AtStart(terms.Clock).Ms;
        var game = new Game(table, terms)
        {
            Moves = row.Moves,
            Board = Board.After(row.Moves),
            Version = row.Version,
            MostMovesPlayed = row.Furthest,
            Reason = Values.FromWord<EndReason>(row.Reason),
            Clocks = new(row.RedMs, row.YellowMs),
            LagQuotas = new(new(row.RedLagQuotaMs ?? firstQuotaMs), new(row.YellowLagQuotaMs ?? firstQuotaMs)),
            TurnSince = row.TurnSince,
            Offers = new(UnpackOffers(row.RedOffers), UnpackOffers(row.YellowOffers)),
            IsSeeking = row.Seeking,
            MatchedBy = row.MatchedBy,
            AwaitsPlayers = row.AwaitsPlayers,
        };
        return WithShownRatings(db, AfterOutages(db, game));
    }

    public override void Save(IDbConnection db, Game game) =>
        db.SaveConnect4(
            new Connect4Row
            {
                Id = game.Table.Id,
                Moves = game.Moves,
                Version = game.Version,
                Furthest = game.MostMovesPlayed,
                Reason = game.Reason?.Word(),
                Clock = game.Terms.Clock?.ToString(),
                Rated = game.Terms.Rated,
                Opening = game.Terms.Opening,
                RepeatsOpening = game.Terms.RepeatsOpening,
                RedMs = game.Clocks.Red,
                YellowMs = game.Clocks.Yellow,
                RedLagQuotaMs = game.LagQuotas.Red.Ms,
                YellowLagQuotaMs = game.LagQuotas.Yellow.Ms,
                TurnSince = game.TurnSince,
                DueAt = game.DueAt,
                RedOffers = PackOffers(game.Offers.Red),
                YellowOffers = PackOffers(game.Offers.Yellow),
                Seeking = game.IsSeeking,
                MatchedBy = game.MatchedBy,
                AwaitsPlayers = game.AwaitsPlayers,
                QuickMatch = game.Terms.IsQuickMatch,
            }
        );

    public override Game ReadAfterListeners(IDbConnection db, Game game) => WithShownRatings(db, game);

    public override IEnumerable<string> SubjectsChangedBy(Game game, Table? before)
    {
        var subjects = base.SubjectsChangedBy(game, before);
        return game.Table switch
        {
            { Status: Status.Playing, Listed: true } => subjects.Append(ListedMovesSubject),
            { Status: Status.Finished, Rated: true } => subjects.Append(Ledger.Subject),
            _ => subjects,
        };
    }

    static Game AfterOutages(IDbConnection db, Game game)
    {
        var outages = game.IsTimed ? db.OutagesSince(game.TurnSince) : [];
        foreach (var outage in outages)
        {
            game = game.Resume(outage.LastUp, outage.BackAt);
        }
        return game;
    }

    // From the lowest bit: two for the open offers, two for those made, and the rest for the count.
    static int PackOffers(SeatOffers offers) => (int)offers.Open | ((int)offers.Made << 2) | (offers.Unaccepted << 4);

    static SeatOffers UnpackOffers(int packed) =>
        new(Open: (Offer)(packed & 3), Made: (Offer)((packed >> 2) & 3), Unaccepted: packed >> 4);

    Game WithShownRatings(IDbConnection db, Game game)
    {
        if (!game.Terms.Rated)
        {
            return game;
        }

        var red = Ledger.ShownRatingAt(db, game.Table, seat: 0, clock.Now());
        var yellow = Ledger.ShownRatingAt(db, game.Table, seat: 1, clock.Now());
        return game with { ShownRatings = new(red, yellow) };
    }
}
