using System.Collections.Immutable;

namespace Games.Turns;

/// <summary>The reasons for an end that all games share. A game's own are in its <see cref="Ending"/>.</summary>
internal static class EndReasons
{
    public const string Resign = "resign";

    /// <summary>A ban, a deletion or an organiser took a player out. To scripts that is a resignation.</summary>
    public const string Withdrawn = "withdrawn";

    public const string Agreed = "agreed";
    public const string Time = "time";
    public const string Left = "left";

    /// <summary>The game's own rules have put all others out.</summary>
    public const string Last = "last";
}

/// <summary>Who gives a command, when, and for which version of the board if they say.</summary>
internal readonly record struct PlayerAction(string PlayerId, long Now, int? Version = null);

/// <param name="Move">Null if this seat's player dropped out.</param>
internal readonly record struct LogEntry(int Seat, string? Move);

/// <summary>What a game keeps for one seat.</summary>
/// <param name="ClockMs">What the player had left at <see cref="TurnGame.TurnSince"/>.</param>
/// <param name="OutAt">The length of the log when the player went out.</param>
internal readonly record struct SeatState(
    long ClockMs,
    LagQuota LagQuota,
    SeatOffers Offers = default,
    int? OutAt = null
);

/// <summary>
/// One game of any turn-based kind. Each rule gives the next game or a refusal. This file has its moves and its end;
/// its seating, its clocks and its offers have a file each.
/// </summary>
internal sealed partial record TurnGame : IGame<TurnGame>
{
    public required Table Table { get; init; }
    public required Rules Rules { get; init; }
    public required ulong Seed { get; init; }

    /// <summary>The state after the <see cref="Log"/>. It has the secrets, so show only a seat's view of it.</summary>
    public required GameState State { get; init; }

    public ImmutableArray<LogEntry> Log { get; init; } = [];
    public ImmutableArray<SeatState> Seats { get; init; } = [];

    /// <summary>Rises with every move and takeback. A command names the version that it was meant for.</summary>
    public int Version { get; init; }

    /// <summary>The longest that the log has been, which a takeback does not lower.</summary>
    public int MostMovesPlayed { get; init; }

    public string? Reason { get; init; }

    public bool IsDuel => Seats.Length == 2;
    public bool IsComputersTurn => Table.Turn is { } turn && Table.IsBot(turn);

    /// <summary>A game of two counts once both have moved. A larger one counts from its start.</summary>
    public bool IsUnderWay => !IsDuel || MostMovesPlayed >= Opening.Length + 2;

    public bool IsEarlyDraw => Table.Winner is null && Log.Length - Opening.Length < Rules.MinMovesForDraw;

    public bool IsOut(int seat) => Seats[seat].OutAt is not null;

    public bool HasMoved(int seat) =>
        Log.Skip(Opening.Length).Any(entry => entry.Seat == seat && entry.Move is not null);

    public bool WasAbsent(int seat)
    {
        var hasDroppedOut = Log.Contains(new LogEntry(seat, Move: null));
        var missedFirstMove = Reason == EndReasons.Time && !IsUnderWay && Table.Winner != seat;
        return missedFirstMove || (hasDroppedOut && !HasMoved(seat));
    }

    /// <summary>The one other player who is still in, or null if there are several.</summary>
    public int? OpponentOf(int seat)
    {
        int? opponent = null;
        for (var other = 0; other < Seats.Length; other++)
        {
            if (other == seat || IsOut(other))
            {
                continue;
            }
            if (opponent is not null)
            {
                return null;
            }
            opponent = other;
        }
        return opponent;
    }

    /// <param name="thinkMs">How long the player saw the position before they moved, if their page says.</param>
    public Outcome<TurnGame> Move(PlayerAction action, string move, long? thinkMs = null)
    {
        var forgivenMs = ForgivenLag(action.Now, thinkMs);
        var asMade = action with { Now = action.Now - forgivenMs };
        if (CheckInPlay(asMade) is { } refusal)
        {
            return refusal.AsRepeatIf(WasPlayed(action, move));
        }
        var seat = SeatOf(action);
        if (seat != Table.Turn)
        {
            return TableRefusals.NotYourTurn;
        }
        var played = State.Play(move);
        if (played.Value is not { } next)
        {
            return played.Refusal!;
        }
        return PressClock(seat, action.Now, forgivenMs)
            .With(new LogEntry(seat, move), next)
            .AsNextVersion()
            .FinishIfOver(EndReasons.Last, action.Now);
    }

    public Outcome<TurnGame> Resign(PlayerAction action, string reason = EndReasons.Resign)
    {
        if (CheckInPlay(action) is { } refusal)
        {
            return refusal.AsRepeatIf(Reason == reason || Table.Aborted || refusal == TurnRefusals.YouAreOut);
        }
        return DropOut(SeatOf(action), reason, action.Now);
    }

    public Outcome<TurnGame> Abort(PlayerAction action)
    {
        if (CheckInPlay(action) is { } refusal)
        {
            return refusal.AsRepeatIf(Table.Aborted);
        }
        if (!Table.Options.AllowsAbort)
        {
            return TurnRefusals.NoAbort;
        }
        return IsUnderWay ? TurnRefusals.TooLateToAbort : Aborted();
    }

    public TurnGame CallOff() => Table.Status == Status.Playing ? Aborted() : this;

    /// <summary>The game before its first move, and after each entry of a log.</summary>
    /// <exception cref="FormatException">The rules refuse an entry.</exception>
    public IEnumerable<TurnGame> Replay(IEnumerable<LogEntry> log)
    {
        var game = this with
        {
            Log = [],
            State = Rules.Start(Setup),
            Seats = [.. Seats.Select(seat => seat with { OutAt = null })],
        };
        yield return game;
        foreach (var (seat, move) in log)
        {
            var next = move is null ? game.State.Without(seat) : game.State.Play(move);
            if (next.Value is null || game.State.Ending is not null)
            {
                throw new FormatException($"The rules refuse move {game.Log.Length + 1}.");
            }
            game = game.With(new LogEntry(move is null ? seat : game.State.Turn, move), next.Value);
            yield return game;
        }
    }

    /// <summary>What every command in a running game checks first.</summary>
    Refusal? CheckInPlay(PlayerAction action)
    {
        if (Table.SeatOf(action.PlayerId) is not { } seat)
        {
            return TableRefusals.NotSeated;
        }
        if (action.Version is { } version && version != Version)
        {
            return TableRefusals.StaleVersion;
        }
        if (Table.Status == Status.Waiting)
        {
            return TableRefusals.NotStarted;
        }
        if (Table.Status == Status.Finished)
        {
            return TableRefusals.GameOver;
        }
        if (IsOut(seat))
        {
            return TurnRefusals.YouAreOut;
        }
        var isDecidedByTime = IsPastDeadline(action.Now) && (IsDuel || seat == Table.Turn);
        return isDecidedByTime ? TurnRefusals.TimeIsUp : null;
    }

    /// <summary>Whether this player made this move on the version of the board that the action names.</summary>
    bool WasPlayed(PlayerAction action, string move)
    {
        var movesSince = Version - action.Version;
        if (movesSince is not > 0 || movesSince > Log.Length)
        {
            return false;
        }
        var entry = Log[^movesSince.Value];
        return entry.Seat == Table.SeatOf(action.PlayerId) && entry.Move == move;
    }

    int SeatOf(PlayerAction action) => Table.SeatOf(action.PlayerId)!.Value;

    TurnGame With(int seat, SeatState state) => this with { Seats = Seats.SetItem(seat, state) };

    TurnGame With(LogEntry entry, GameState state)
    {
        var game = this with { Log = Log.Add(entry), State = state };
        for (var seat = 0; seat < Seats.Length; seat++)
        {
            if (!IsOut(seat) && state.IsOut(seat))
            {
                game = game.With(seat, Seats[seat] with { OutAt = game.Log.Length });
            }
        }
        return game;
    }

    // Any new state cancels the offers that were made for the old one.
    TurnGame AsNextVersion() =>
        this with
        {
            Table = Table with { Turn = State.Turn },
            Version = Version + 1,
            IsJustTakenBack = false,
            MostMovesPlayed = Math.Max(MostMovesPlayed, Log.Length),
            Seats = [.. Seats.Select(seat => seat with { Offers = seat.Offers.Lapsed() })],
        };

    /// <summary>A player loses. In a game of two that is the end, and in a larger one the others play on.</summary>
    TurnGame DropOut(int seat, string reason, long now)
    {
        if (IsDuel)
        {
            return Finish(Ending.WonBy(1 - seat, reason), now);
        }
        return ChargeClocks(now)
            .With(new LogEntry(seat, Move: null), State.Without(seat))
            .AsNextVersion()
            .RenewTurnLimits()
            .FinishIfOver(reason, now);
    }

    TurnGame FinishIfOver(string reasonIfOneIsLeft, long now)
    {
        if (State.Ending is { } ending)
        {
            return Finish(ending, now);
        }
        var playersLeft = Seats.Count(seat => seat.OutAt is null);
        return playersLeft > 1 ? this : Finish(Ending.Drawn(reasonIfOneIsLeft), now);
    }

    TurnGame Finish(Ending ending, long now)
    {
        // No rating changes over a game that was never played, however it ends.
        var wasPlayed = IsDuel ? IsUnderWay : Enumerable.Range(0, Seats.Length).Count(HasMoved) > 1;
        var isUnplayed = Table.Terms.Rated && !wasPlayed && State.Ending is null;
        if (isUnplayed && Table.Options.AllowsAbort)
        {
            return Aborted();
        }
        // Whoever stayed in longer comes first. Scores decide among those who were in at the end.
        var table = Table.Finish(seat =>
            Seats[seat].OutAt is { } outAt ? (outAt, 0) : (int.MaxValue, ending.ScoreOf(seat))
        );
        if (isUnplayed)
        {
            table = table with { Terms = table.Terms with { Rated = false } };
        }
        return ChargeClocks(now).WithoutOffers() with { Table = table, Reason = ending.Reason };
    }

    TurnGame Aborted() => WithoutOffers() with { Table = Table.Abort() };
}
