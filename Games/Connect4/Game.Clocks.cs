namespace Games.Connect4;

// A clock is two stored numbers, so nothing has to tick: what was left, and since when. All times are in milliseconds.
internal sealed partial record Game
{
    public const int FirstMoveLimit = 30_000, GraceAfterDowntime = 10_000;

    // The node that stored the move before has this long to make the computer's, before any other takes it up.
    const int ComputersHeadStart = 2_000;

    /// <summary>What each player had left at <see cref="TurnSince"/>.</summary>
    public Both<long> Clocks { get; init; }

    /// <summary>When the turn began to count. During a grace it lies ahead.</summary>
    public long TurnSince { get; init; }

    public bool IsTimed => Terms.Clock is not null && Table.Status == Status.Playing;

    public bool AreClocksRunning => IsTimed && HaveBothMoved;

    /// <summary>When the player to move is out of time.</summary>
    public long? Deadline => !IsTimed ? null : TurnSince + (HaveBothMoved ? Clocks[Board.Turn] : FirstMoveLimit);

    /// <summary>When the server must look at this game even if nobody asks.</summary>
    public long? DueAt => IsComputersTurn ? Math.Min(TurnSince + ComputersHeadStart, Deadline ?? long.MaxValue) : Deadline;

    public long TimeLeft(int seat, long now) => AreClocksRunning && seat == Board.Turn ? Math.Max(0, Clocks[seat] - Math.Max(0, now - TurnSince)) : Clocks[seat];

    /// <summary>Lets the flag fall, or aborts a game whose first moves did not come, if it is time to.</summary>
    public Game TimeOut(long now) => !(now >= Deadline) ? this : HaveBothMoved ? Finish(1 - Board.Turn, Connect4.Reason.Time, now) : Aborted();

    /// <summary>After downtime: the clocks stand as they did when a server was last up, and wait a little longer.</summary>
    public Game Resume(long lastUp, long now) => Deadline > lastUp ? Charge(lastUp) with { TurnSince = now + GraceAfterDowntime } : this;

    /// <param name="hasLeft">Whether the player with this id has been gone for long enough.</param>
    public Outcome<Game> Claim(Act act, Func<string, bool> hasLeft) => InPlay(act, seat =>
        !AreClocksRunning ? Refusal.NoClaimWithoutClock
        : Table.IsBot(1 - seat) || !hasLeft(Table.Seats[1 - seat]!.Player.Id) ? Refusal.OpponentNotGone
        : Finish(seat, Connect4.Reason.Left, act.Now));

    Game Charge(long now) => this with { Clocks = new(TimeLeft(0, now), TimeLeft(1, now)), TurnSince = now };

    Game PressClock(int seat, long now) =>
        this with { Clocks = Clocks.With(seat, TimeLeft(seat, now) + (AreClocksRunning && Moves.Length == Furthest ? Terms.Clock!.Value.Increment * 1000 : 0)), TurnSince = now };
}
