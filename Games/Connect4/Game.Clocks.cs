namespace Games.Connect4;

// A clock is two stored numbers, so nothing has to tick: what was left, and since when. All times are in milliseconds.
internal sealed partial record Game
{
    public const int FirstMoveLimit = 30_000;
    public const int GraceAfterDowntime = 10_000;

    // The computer starts to think as soon as it is its turn. If no move has come after this long, it is asked again.
    const int ComputerRetryDelay = 2_000;

    /// <summary>What each player had left at <see cref="TurnSince"/>.</summary>
    public Both<long> Clocks { get; init; }

    public Both<LagQuota> LagQuotas { get; init; }

    /// <summary>When the turn began to count. During a grace it lies ahead.</summary>
    public long TurnSince { get; init; }

    /// <summary>The limit on the first moves has not begun, because the players have not both been here yet.</summary>
    public bool AwaitsPlayers
    {
        get => field && IsTimed && !HaveBothMoved;
        init;
    }

    public bool IsTimed => Terms.Clock is not null && Table.Status == Status.Playing;

    public bool AreClocksRunning => IsTimed && HaveBothMoved;

    /// <summary>
    /// Friends may take days over a game without a clock, but a stranger who has left will not be back.
    /// </summary>
    public bool AllowsClaim => Table.Status == Status.Playing && HaveBothMoved && (IsTimed || Terms.IsQuickMatch);

    /// <summary>When the player to move is out of time.</summary>
    public long? Deadline => IsTimed && !AwaitsPlayers ? TurnSince + TimeForTurn : null;

    /// <summary>
    /// When the game is lost on time. A move that was made before the deadline may arrive until then.
    /// </summary>
    public long? FlagFallsAt => AreClocksRunning ? Deadline + LagQuotas[Board.Turn].FlagWaitMs : Deadline;

    /// <summary>When the server must look at this game even if nobody asks.</summary>
    public long? DueAt =>
        IsComputersTurn ? Math.Min(TurnSince + ComputerRetryDelay, FlagFallsAt ?? long.MaxValue) : FlagFallsAt;

    long TimeForTurn => HaveBothMoved ? Clocks[Board.Turn] : FirstMoveLimit;

    bool IsReplayingAMove => Moves.Length < MostMovesPlayed;

    public long TimeLeft(int seat, long now)
    {
        if (!AreClocksRunning || seat != Board.Turn)
        {
            return Clocks[seat];
        }

        var used = Math.Max(0, now - TurnSince);
        return Math.Max(0, Clocks[seat] - used);
    }

    public Game BeginFirstMoveLimit(long now) =>
        AwaitsPlayers ? this with { AwaitsPlayers = false, TurnSince = now } : this;

    /// <summary>Lets the flag fall, or aborts a game whose first moves did not come, if it is time to.</summary>
    public Game TimeOut(long now)
    {
        if (!HasFlagFallen(now))
        {
            return this;
        }

        return HaveBothMoved || Table.IsArranged ? Finish(winner: Board.Opponent, EndReason.Time, now) : Aborted();
    }

    /// <summary>
    /// After downtime, the clocks stand as they did when the server was last up, and wait a little longer.
    /// </summary>
    public Game Resume(long lastUp, long backAt)
    {
        if (!IsTimed || IsPastDeadline(lastUp))
        {
            return this;
        }

        return ChargeClocks(lastUp) with
        {
            TurnSince = backAt + GraceAfterDowntime,
        };
    }

    /// <param name="hasLeft">Whether the player with this id has been gone for long enough.</param>
    public Outcome<Game> Claim(PlayerAction action, Func<string, bool> hasLeft)
    {
        if (CheckInPlay(action) is { } refusal)
        {
            return refusal.AsRepeatIf(Reason == EndReason.Left);
        }

        if (!AllowsClaim)
        {
            return Connect4Refusals.NoClaimWithoutClock;
        }

        var seat = SeatOf(action);
        var opponent = Table.Seats[1 - seat]!.Player;
        if (IsComputer(1 - seat) || !hasLeft(opponent.Id))
        {
            return Connect4Refusals.OpponentNotGone;
        }

        return Finish(winner: seat, EndReason.Left, action.Now);
    }

    bool IsPastDeadline(long now) => Deadline is { } deadline && now >= deadline;

    bool HasFlagFallen(long now) => FlagFallsAt is { } fallsAt && now >= fallsAt;

    /// <summary>How much of this turn was the network's doing, as far as the mover's quota allows.</summary>
    long ForgivenLag(long now, long? thinkMs)
    {
        if (!AreClocksRunning || HasFlagFallen(now))
        {
            return 0;
        }
        var measuredMs = Math.Max(0, now - TurnSince);
        return LagQuotas[Board.Turn].Forgiven(measuredMs, thinkMs);
    }

    Game ChargeClocks(long now) => this with { Clocks = new(TimeLeft(0, now), TimeLeft(1, now)), TurnSince = now };

    Game PressClock(int seat, long now, long forgivenMs)
    {
        if (!AreClocksRunning)
        {
            return this with { TurnSince = now };
        }

        // Otherwise two friends could gain time by taking a move back and playing it again.
        var increment = IsReplayingAMove ? 0 : Terms.IncrementMs;
        var timeLeft = TimeLeft(seat, now - forgivenMs) + increment;
        var quota = LagQuotas[seat].AfterMove(forgivenMs, Terms.Clock);
        return this with
        {
            Clocks = Clocks.With(seat, timeLeft),
            LagQuotas = LagQuotas.With(seat, quota),
            TurnSince = now,
        };
    }
}
