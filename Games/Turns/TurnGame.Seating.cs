using System.Collections.Immutable;

namespace Games.Turns;

// From a new table to the first move, and on to the rematch.
internal sealed partial record TurnGame
{
    /// <summary>The moves that the game starts from.</summary>
    public ImmutableArray<string> Opening { get; init; } = [];

    /// <summary>The game before had the same opening, with the sides swapped.</summary>
    public bool RepeatsOpening { get; init; }

    GameSetup Setup => SetupAt(Table, Seats.Length, Seed);

    /// <summary>A rematch has nobody more to wait for, even with seats to spare.</summary>
    bool IsReady
    {
        get
        {
            var isComplete = Table.PreviousId is not null && Table.Players.Count() == Table.Taken;
            return Table.Taken == Table.Seats.Length || (isComplete && Table.Taken >= Rules.MinSeats);
        }
    }

    /// <summary>A game at this table, before its first move.</summary>
    public static TurnGame At(Table table, Rules rules, ulong seed)
    {
        var clock = TimeControl.Parse(table.Terms.Clock);
        var seat = new SeatState(clock?.InitialMs ?? 0, LagQuota.AtStart(clock));
        var seats = table.IsGathering ? table.Seats.Length : table.Taken;
        return new TurnGame
        {
            Table = table,
            Rules = rules,
            Seed = seed,
            Clock = clock,
            Seats = [.. Enumerable.Repeat(seat, seats)],
            State = rules.Start(SetupAt(table, seats, seed)),
        };
    }

    /// <inheritdoc cref="NewGame{TGame}"/>
    public static TurnGame New(Rules rules, Table table, ulong seed, long now, TurnGame? previous = null)
    {
        var game = At(table, rules, seed).WithOpeningAfter(previous) with { TurnSince = now };
        return game.IsReady ? game.Begin(now) : game;
    }

    public TurnGame WithTable(Table table) => this with { Table = table };

    public Outcome<TurnGame> Join(Player player, long now)
    {
        if (Table.SeatOf(player.Id) is not null)
        {
            return this;
        }
        var joined = Table.Join(player).Then(WithTable);
        if (joined.Value is not { IsReady: true } ready)
        {
            return joined;
        }
        // The host may still be in the app that they sent the link from. A seeker has promised to stay near, and
        // the players of a slow game may never be here together.
        return ready.Begin(now) with { AwaitsPlayers = !Table.IsSeeking && !Table.Terms.IsSlow };
    }

    /// <summary>The host starts with seats empty.</summary>
    public Outcome<TurnGame> Start(PlayerAction action)
    {
        if (CheckHost(action.PlayerId) is { } refusal)
        {
            return refusal.AsRepeatIf(refusal == TableRefusals.AlreadyStarted);
        }
        return Table.Taken < Rules.MinSeats ? TurnRefusals.TooFewPlayers(Rules.MinSeats) : Begin(action.Now);
    }

    /// <summary>The host gives a free seat to the computer.</summary>
    public Outcome<TurnGame> AddComputer(PlayerAction action, Player computer)
    {
        if (CheckHost(action.PlayerId) is { } refusal)
        {
            return refusal;
        }
        return Table.Terms.Rated ? TurnRefusals.ComputerIsUnrated : Join(computer, action.Now);
    }

    /// <summary>Before the start this frees the seat, unless it is the last person's. After it, this resigns.</summary>
    public Outcome<TurnGame> Leave(string playerId, long now)
    {
        var leavesOthersWaiting =
            Table.IsGathering && Table.SeatOf(playerId) is not null && Table.SeatedPeople.Count() > 1;
        return leavesOthersWaiting
            ? WithTable(Table.Without(playerId))
            : Resign(new PlayerAction(playerId, now), EndReasons.Withdrawn);
    }

    /// <summary>The next player starts. An aborted game was not played, so it is set up again.</summary>
    public Seating Rematch(string askerId)
    {
        var seating = Seating.RematchOf(Table, askerId);
        return Table.Aborted ? seating : seating.Rotated();
    }

    // People may change seats until the start, so the board that they wait at is not made from the real seed.
    static GameSetup SetupAt(Table table, int seats, ulong seed) =>
        new(seats, new SeededRandom(table.IsGathering ? 0 : seed), table.Terms.Choices);

    Refusal? CheckHost(string playerId)
    {
        if (Table.SeatOf(playerId) is null)
        {
            return TableRefusals.NotSeated;
        }
        if (playerId != Table.HostId)
        {
            return TableRefusals.NotHost;
        }
        return Table.IsGathering ? null : TableRefusals.AlreadyStarted;
    }

    TurnGame WithOpeningAfter(TurnGame? previous)
    {
        if (previous is { Table.Aborted: true })
        {
            return this with { Opening = previous.Opening, RepeatsOpening = previous.RepeatsOpening };
        }
        if (previous is { RepeatsOpening: false })
        {
            return this with { Opening = previous.Opening, RepeatsOpening = true };
        }
        var setup = Setup with { Random = new SeededRandom(Seed) };
        return this with { Opening = Rules.ChooseOpening(setup, previous?.Opening ?? []) };
    }

    TurnGame Begin(long now)
    {
        var table = Table.KeepSeats(seat => !seat.Invited) with { Status = Status.Playing };
        var opened = At(table, Rules, Seed).Replay(Opening.Select(move => new LogEntry(0, move))).Last();
        return opened with
        {
            Table = table with { Turn = opened.State.Turn },
            Opening = Opening,
            RepeatsOpening = RepeatsOpening,
            MostMovesPlayed = Opening.Length,
            TurnSince = now,
        };
    }
}
