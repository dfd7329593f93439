using System.Data;
using Games.Db;
using Games.Infrastructure.Messaging;
using Games.Ratings;

namespace Games.Connect4;

internal sealed class Connect4Store(Database database, ChangeNotifier notifier, GameLimit limit, TimeProvider clock)
    : Store<Game>(GameKind.Connect4, database, notifier, limit, clock)
{
    /// <summary>Raised after a commit that leaves the computer to move.</summary>
    public event Action<Game>? ComputersTurn;

    protected override Game Read(IDbConnection db, Table table)
    {
        var row = db.GetConnect4(table.Id);
        return WithStandings(db, new Game(table, new(TimeControl.Parse(row.Clock), row.Rated))
        {
            Moves = row.Moves,
            Board = Board.After(row.Moves),
            Version = row.Version,
            Furthest = row.Furthest,
            Reason = Values.FromWord<Reason>(row.Reason),
            Clocks = new(row.RedMs, row.YellowMs),
            TurnSince = row.TurnSince,
            Offers = new(Offers.Unpack(row.RedOffers), Offers.Unpack(row.YellowOffers)),
            IsSeeking = row.Seeking,
            MatchedBy = row.MatchedBy,
        });
    }

    protected override void Save(IDbConnection db, Game game) => db.SaveConnect4(new Connect4Row
    {
        Id = game.Table.Id,
        Moves = game.Moves,
        Version = game.Version,
        Furthest = game.Furthest,
        Reason = game.Reason?.Word(),
        Clock = game.Terms.Clock?.ToString(),
        Rated = game.Terms.Rated,
        RedMs = game.Clocks.Red,
        YellowMs = game.Clocks.Yellow,
        TurnSince = game.TurnSince,
        DueAt = game.DueAt,
        RedOffers = game.Offers.Red.Packed,
        YellowOffers = game.Offers.Yellow.Packed,
        Seeking = game.IsSeeking,
        MatchedBy = game.MatchedBy,
    });

    protected override Game OnNewStatus(IDbConnection db, Game game)
    {
        if (game.Table is { Status: Status.Finished, Aborted: false } table) Ledger.Record(db, table, game.Terms.Rated, Now);
        return WithStandings(db, game);
    }

    protected override void Announce(Game game, Table? before)
    {
        base.Announce(game, before);
        if (game.Table is { Listed: true, Status: Status.Playing }) Notifier.Notify(Subjects.ListedMoves);
        if (game.Table.Status == Status.Finished && game.Terms.Rated) Notifier.Notify(Subjects.Leaderboard);
        if (game.IsComputersTurn) ComputersTurn?.Invoke(game);
    }

    Game WithStandings(IDbConnection db, Game game) =>
        game.Terms.Rated ? game with { Standings = new(Ledger.StandingAt(db, game.Table, 0, Now), Ledger.StandingAt(db, game.Table, 1, Now)) } : game;
}
