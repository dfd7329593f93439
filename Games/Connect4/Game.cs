using Games.Db;
using Games.Ratings;

namespace Games.Connect4;

internal enum Reason { Four, Full, Resign, Agreed, Time, Left }

/// <summary>One of something for each player, by seat.</summary>
internal readonly record struct Both<T>(T Red, T Yellow)
{
    public T this[int seat] => seat == 0 ? Red : Yellow;

    public Both<T> With(int seat, T value) => seat == 0 ? new(value, Yellow) : new(Red, value);
}

/// <summary>Who gives a command, when, and for which version of the board if they say.</summary>
internal readonly record struct Act(string PlayerId, long Now, int? Version = null);

/// <summary>One game of Connect 4. Each rule gives the next game or a refusal. Its clocks and its offers have a file each.</summary>
internal sealed partial record Game(Table Table, Terms Terms = default) : IGame<Game>
{
    /// <summary>The usual notation: one digit a move, columns 1 to 7.</summary>
    public string Moves { get; init; } = "";
    public Board Board { get; init; }

    /// <summary>Rises with every move and takeback, and with nothing else. A command names the version it was meant for.</summary>
    public int Version { get; init; }

    /// <summary>The most moves that it has had. So a takeback neither stops the clocks nor lets a move earn time twice.</summary>
    public int Furthest { get; init; }
    public Reason? Reason { get; init; }

    /// <summary>A quick match that waits for the next seeker.</summary>
    public bool IsSeeking { get; init; }

    /// <summary>The quick-match request that took the second seat.</summary>
    public string? MatchedBy { get; init; }

    /// <summary>In a rated game.</summary>
    public Both<Standing?> Standings { get; init; }

    public int? LastColumn => Moves is [.., var last] ? last - '1' : null;

    public bool HaveBothMoved => Furthest >= 2;

    public bool IsComputersTurn => Table.Turn is { } turn && Table.IsBot(turn);

    public static Game Open(string id, Player host, bool hostStarts, bool listed, Terms terms = default, long now = 0) =>
        Set(Table.Open(id, GameKind.Connect4, host, listed, capacity: 2, hostSeat: hostStarts ? 0 : 1) with { Label = terms.Label }, terms, now);

    public Game At(Table table) => this with { Table = table };

    public Outcome<Game> Join(Player player, long now) =>
        Terms.Rated && player.Kind != PlayerKind.Account && Table.HasFreeSeat ? Refusal.NeedsAccount
        : Table.Join(player).Then(table => table == Table ? this : At(table).Start(now));

    public Outcome<Game> Drop(Act act, int column) => InPlay(act, seat =>
        seat != Table.Turn ? Refusal.NotYourTurn
        : Board.IsFull(column) ? Refusal.ColumnFull
        : PressClock(seat, act.Now).Showing($"{Moves}{column + 1}", Board.With(column)).Judge(seat, act.Now));

    public Outcome<Game> Resign(Act act) => InPlay(act, seat => Finish(1 - seat, Connect4.Reason.Resign, act.Now));

    public Outcome<Game> Abort(Act act) => InPlay(act, _ => HaveBothMoved ? Refusal.TooLateToAbort : Aborted());

    public Outcome<Game> Leave(string playerId, long now) => Resign(new(playerId, now));

    /// <summary>The players swap colours, and so who starts. The computer needs no asking.</summary>
    public Game Rematch(string id, string askerId, long now)
    {
        var table = Table.Rematch(id, askerId);
        var next = Set(table with { Seats = [table.Seats[1], table.Seats[0]] }, Terms, now);
        return table.Taken == 2 ? next.Start(now) : next;
    }

    static Game Set(Table table, Terms terms, long now)
    {
        var time = terms.Clock?.Minutes * 60_000L ?? 0;
        return new(table, terms) { Clocks = new(time, time), TurnSince = now };
    }

    /// <summary>What every command in a running game checks first. The rule is given the sender's seat.</summary>
    Outcome<Game> InPlay(Act act, Func<int, Outcome<Game>> rule) =>
        Table.SeatOf(act.PlayerId) is not { } seat ? Refusal.NotSeated
        : act.Version is { } version && version != Version ? Refusal.StaleVersion
        : Table.Status == Status.Waiting ? Refusal.NotStarted
        : Table.Status == Status.Finished ? Refusal.GameOver
        : act.Now >= Deadline ? Refusal.TimeIsUp
        : rule(seat);

    Game Start(long now) => this with { Table = Table with { Status = Status.Playing, Turn = 0 }, TurnSince = now, IsSeeking = false };

    // Any new position cancels the offers that were made for the old one.
    Game Showing(string moves, Board board) => this with
    {
        Table = Table with { Turn = board.Turn },
        Moves = moves,
        Board = board,
        Version = Version + 1,
        Furthest = Math.Max(Furthest, moves.Length),
        Offers = new(Offers.Red.Lapsed, Offers.Yellow.Lapsed),
    };

    // Four comes first: the disc that fills the board may also win.
    Game Judge(int mover, long now) => Board.HasFour ? Finish(mover, Connect4.Reason.Four, now) : Board.HasEmptyCell ? this : Finish(null, Connect4.Reason.Full, now);

    Game Finish(int? winner, Reason reason, long now) => Charge(now) with { Table = Table.Finish(winner), Reason = reason, Offers = default };

    Game Aborted() => this with { Table = Table.Finish(winner: null) with { Aborted = true }, Offers = default };
}
