namespace Games.Turns;

// A clock is two stored numbers, so nothing has to tick: what was left, and since when. All times are in milliseconds.
internal sealed partial record TurnGame
{
    public const int FirstMoveLimit = 30_000;
    public const int GraceAfterDowntime = 10_000;

    // The computer starts to think as soon as it is its turn. If no move has come after this long, it is asked again.
    const int ComputerRetryDelay = 2_000;

    public TimeControl? Clock { get; private init; }

    /// <summary>When the turn began to count. During a grace it lies ahead.</summary>
    public long TurnSince { get; init; }

    /// <summary>The limit on the first moves has not begun, because the players have not both been here yet.</summary>
    public bool AwaitsPlayers
    {
        get => field && IsTimed && !IsUnderWay;
        init;
    }

    public bool IsTimed => Clock is not null && Table.Status == Status.Playing;

    public bool AreClocksRunning => IsTimed && IsUnderWay;

    /// <summary>
    /// Friends may take days over a slow game or one without a clock, but a stranger who has left will not be back.
    /// </summary>
    public bool AllowsClaim =>
        Table.Status == Status.Playing && IsUnderWay && !Table.Terms.IsSlow && (IsTimed || Table.IsQuickMatch);

    /// <summary>When the player to move is out of time.</summary>
    public long? Deadline => IsTimed && !AwaitsPlayers ? TurnSince + TimeForTurn : null;

    /// <summary>
    /// When the game is lost on time. A move that was made before the deadline may arrive until then.
    /// </summary>
    public long? FlagFallsAt => AreClocksRunning ? Deadline + Seats[State.Turn].LagQuota.FlagWaitMs : Deadline;

    /// <summary>When the server must look at this game even if nobody asks.</summary>
    public long? DueAt =>
        IsComputersTurn ? Math.Min(TurnSince + ComputerRetryDelay, FlagFallsAt ?? long.MaxValue) : FlagFallsAt;

    public long TimeForTurn => IsUnderWay || Clock is { IsPerTurn: true } ? Seats[State.Turn].ClockMs : FirstMoveLimit;

    bool IsReplayingAMove => Log.Length < MostMovesPlayed;

    public long TimeLeft(int seat, long now)
    {
        if (!AreClocksRunning || seat != State.Turn)
        {
            return Seats[seat].ClockMs;
        }

        var used = Math.Max(0, now - TurnSince);
        return Math.Max(0, Seats[seat].ClockMs - used);
    }

    public TurnGame BeginFirstMoveLimit(long now) =>
        AwaitsPlayers ? this with { AwaitsPlayers = false, TurnSince = now } : this;

    /// <summary>Lets the flag fall, or aborts a game whose first moves did not come, if it is time to.</summary>
    public TurnGame TimeOut(long now)
    {
        if (!HasFlagFallen(now))
        {
            return this;
        }

        return IsUnderWay || !Table.Options.AllowsAbort ? DropOut(State.Turn, EndReasons.Time, now) : Aborted();
    }

    /// <summary>
    /// After downtime, the clocks stand as they did when the server was last up, and wait a little longer.
    /// </summary>
    public TurnGame Resume(long lastUp, long backAt)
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

    /// <summary>Whose absence this seat could claim: the one opponent's, or else that of whoever is to move.</summary>
    public int? ClaimableBy(int seat)
    {
        var other = OpponentOf(seat) ?? State.Turn;
        return AllowsClaim && other != seat && !Table.IsBot(other) ? other : null;
    }

    /// <param name="hasLeft">Whether the player with this id has been gone for long enough.</param>
    public Outcome<TurnGame> Claim(PlayerAction action, Func<string, bool> hasLeft)
    {
        if (CheckInPlay(action) is { } refusal)
        {
            return refusal.AsRepeatIf(Reason == EndReasons.Left);
        }

        if (!AllowsClaim)
        {
            return Table.Terms.IsSlow ? TurnRefusals.NoClaimInSlowGame : TurnRefusals.NoClaimWithoutClock;
        }

        if (ClaimableBy(SeatOf(action)) is not { } absent || !hasLeft(Table.Seats[absent]!.Player.Id))
        {
            return TurnRefusals.OpponentNotGone;
        }
        return DropOut(absent, EndReasons.Left, action.Now);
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
        return Seats[State.Turn].LagQuota.Forgiven(measuredMs, thinkMs);
    }

    TurnGame ChargeClocks(long now)
    {
        var charged = Seats.Select((seat, number) => seat with { ClockMs = TimeLeft(number, now) });
        return this with { Seats = [.. charged], TurnSince = now };
    }

    /// <summary>Where each turn has a limit, all but the player to move get the whole of it back.</summary>
    TurnGame RenewTurnLimits()
    {
        if (Clock is not { IsPerTurn: true, InitialMs: var limitMs })
        {
            return this;
        }
        var renewed = Seats.Select((seat, number) => number == State.Turn ? seat : seat with { ClockMs = limitMs });
        return this with { Seats = [.. renewed] };
    }

    TurnGame PressClock(int seat, long now, long forgivenMs)
    {
        if (!AreClocksRunning)
        {
            return this with { TurnSince = now };
        }

        var clock = Clock!.Value;
        // Otherwise two friends could gain time by taking a move back and playing it again.
        var increment = IsReplayingAMove ? 0 : clock.IncrementMs;
        var timeLeft = clock.IsPerTurn ? clock.InitialMs : TimeLeft(seat, now - forgivenMs) + increment;
        var quota = Seats[seat].LagQuota.AfterMove(forgivenMs, clock);
        return With(seat, Seats[seat] with { ClockMs = timeLeft, LagQuota = quota }) with { TurnSince = now };
    }
}
