using System.Collections.Immutable;

namespace Games.Snake;

/// <summary>One round of Snake, from its seating to its result. Times are milliseconds since 1970.</summary>
/// <param name="Seed">Decides where the snakes start and where food appears.</param>
internal sealed record SnakeGame(Table Table, Setup Setup, ulong Seed) : IGame<SnakeGame>
{
    public const int ShortCountdown = 3_000;
    public const int LongCountdown = 10_000;
    const int TicksPerCheckpoint = 100;

    public const string Kind = "snake";

    public StartRule StartRule => Table.Terms.Choices["start"] == "host" ? StartRule.Host : StartRule.Auto;

    /// <summary>Friends wait for their host to be on the page. Strangers do not.</summary>
    public bool NeedsHost => !Table.Options.HasFixedSeats && !Table.IsQuickMatch;

    /// <summary>One for each seat, from the countdown on. Without them, they are drawn from the seed.</summary>
    public ImmutableArray<Lane> Lanes { get; init; } = [];

    /// <summary>When the countdown ends.</summary>
    public long? StartsAt { get; init; }

    /// <summary>The seconds left of a stored countdown, for the moments in which no running round shows them.</summary>
    public int? SecondsToStart(long now) =>
        Table.Status == Status.Countdown && StartsAt is { } startsAt
            ? Math.Max(1, (int)Math.Ceiling((startsAt - now) / 1000.0))
            : null;

    /// <summary>The turns of every tick so far, as <see cref="Arena.Tick"/> takes them.</summary>
    public string Turns { get; init; } = "";

    /// <summary>The board after <see cref="Turns"/>, or null before the first is recorded.</summary>
    public Arena? Played { get; init; }

    /// <summary>Some earlier boards, in order, so that a replay need not start from tick 0.</summary>
    public ImmutableList<Arena> Checkpoints { get; init; } = [];

    /// <summary>Before the start, how the snakes seated so far would be placed.</summary>
    public Arena Arena => Played ?? FirstBoard();

    public bool IsSolo => Table.Seats.Length == 1;

    public bool HasStarted => Table.Status is Status.Playing or Status.Finished;

    /// <summary>Each seat's place. Rounds that were stored without places have them too.</summary>
    public int[]? Places => Table.Status == Status.Finished ? Table.PlacesBy(seat => RankOf(Arena, seat)) : null;

    public static SnakeGame At(Table table, ulong seed) => new(table, Setup.Of(table.Terms.Choices), seed);

    /// <summary>Each player keeps their number and colour from here on, whoever comes or goes.</summary>
    public static SnakeGame New(Table table, ulong seed)
    {
        var marked = table.Seats.Select(
            (seat, number) => seat is null ? null : seat with { Mark = table.MarkOf(number) }
        );
        return At(table with { Seats = [.. marked] }, seed);
    }

    public bool IsOut(int seat) => !Arena.Snakes[seat].IsAlive;

    /// <summary>A snake that crashed without one turn had nobody at its keys.</summary>
    public bool WasAbsent(int seat)
    {
        var ownTurns = Turns.Where((_, at) => at % Arena.Snakes.Length == seat);
        return IsOut(seat) && ownTurns.All(turn => turn == Arena.Straight);
    }

    public SnakeGame WithTable(Table table) => this with { Table = table };

    public Outcome<SnakeGame> Join(Player player, long now)
    {
        if (Table.SeatOf(player.Id) is not null)
        {
            return this;
        }

        return Table.Join(player).Then(table => WithNewcomer(table, table.SeatOf(player.Id)!.Value));
    }

    /// <summary>The host's short countdown, which also cuts a long one short.</summary>
    public Outcome<SnakeGame> Start(string playerId, long now)
    {
        if (Table.SeatOf(playerId) is null)
        {
            return TableRefusals.NotSeated;
        }

        if (Table.Options.HasFixedSeats)
        {
            return SnakeRefusals.StartsByItself;
        }
        if (playerId != Table.HostId)
        {
            return TableRefusals.NotHost;
        }

        if (Table.Status == Status.Finished)
        {
            return TableRefusals.GameOver;
        }

        if (HasStarted)
        {
            return TableRefusals.AlreadyStarted.AsRepeat();
        }

        if (!IsSolo && Table.Taken < 2)
        {
            return SnakeRefusals.TooFewSnakes;
        }

        return CountDownTo(now + ShortCountdown);
    }

    /// <summary>
    /// The long countdown, which begins by itself and lets more join. A rematch waits for those who are invited and
    /// still around; a new game needs only a second person, unless its host is to start it.
    /// </summary>
    public SnakeGame CountDownIfReady(long now, Func<string, bool> isPresent)
    {
        if (Table.Status != Status.Waiting || Table.SeatedPeople.Count() < 2)
        {
            return this;
        }

        var waitsForHost = StartRule == StartRule.Host && Table.PreviousId is null;
        var waitsForInvited = Table.Seats.Any(seat => seat is { Invited: true } && isPresent(seat.Player.Id));
        return waitsForHost || waitsForInvited ? this : CountDownTo(now + LongCountdown);
    }

    /// <summary>The host has wandered off. A countdown that is nearly over, or that they began, goes on.</summary>
    public SnakeGame CallOffLongCountdown(long now) =>
        Table.Status == Status.Countdown && NeedsHost && StartsAt - now > ShortCountdown ? StopCountdown() : this;

    /// <summary>The countdown is over.</summary>
    public SnakeGame Begin()
    {
        if (Table.Status != Status.Countdown)
        {
            return this;
        }

        var table = WithoutInvitations() with { Status = Status.Playing };
        return this with { Table = table, StartsAt = null };
    }

    /// <summary>
    /// Gives up a seat before the start. The next person becomes host; the last one keeps the game, to delete it.
    /// </summary>
    public Outcome<SnakeGame> Leave(string playerId, long now)
    {
        if (Table.SeatOf(playerId) is not { } ownSeat)
        {
            return TableRefusals.NotSeated.AsRepeat();
        }

        if (Table.Status == Status.Finished)
        {
            return TableRefusals.GameOver.AsRepeatIf(Arena.Snakes[ownSeat].Death?.Cause == Cause.Left);
        }

        if (HasStarted || Table.Options.HasFixedSeats)
        {
            return this;
        }

        var others = Table.SeatedPeople.Where(person => person.Id != playerId).ToList();
        if (others.Count == 0)
        {
            return StopCountdown();
        }

        var table = Table.Without(playerId);
        var game = this with { Table = table, Lanes = Lanes.IsEmpty ? Lanes : Lanes.RemoveAt(ownSeat) };
        return others.Count > 1 ? game : game.StopCountdown();
    }

    public bool IsOver(Arena arena)
    {
        if (arena.IsFull)
        {
            return true;
        }

        var alive = arena.Snakes.Count(snake => snake.IsAlive);
        return IsSolo ? alive == 0 : alive < 2 || arena.Ticks >= Setup.MaxTicks;
    }

    /// <summary>Records progress, or the end.</summary>
    public SnakeGame Record(string turns, Arena arena, bool isEnd)
    {
        if (Table.Status != Status.Playing)
        {
            return this;
        }

        var table = isEnd ? Finished(arena) : Table;
        return WithBoard(arena) with { Turns = turns, Table = table };
    }

    /// <summary>A round that a restart interrupted ends as it stands.</summary>
    public SnakeGame Expire()
    {
        var begun = Begin();
        return begun.Record(begun.Turns, begun.Arena, isEnd: true);
    }

    public SnakeGame CallOff() => Expire();

    /// <summary>Works out the board, and the checkpoints, from the turns.</summary>
    public SnakeGame PlayedThrough() => Replay().Aggregate(this, (game, arena) => game.WithBoard(arena));

    /// <summary>The board at one tick, and after each tick since.</summary>
    public IEnumerable<Arena> Replay(int fromTick = 0)
    {
        var arena = Checkpoints.FindLast(checkpoint => checkpoint.Ticks <= fromTick) ?? FirstBoard();
        var snakes = arena.Snakes.Length;
        while (true)
        {
            if (arena.Ticks >= fromTick)
            {
                yield return arena;
            }
            var at = arena.Ticks * snakes;
            if (at >= Turns.Length)
            {
                yield break;
            }
            arena = arena.Tick(Turns.AsSpan(at, snakes));
        }
    }

    public Seating Rematch(string askerId) => Seating.RematchOf(Table, askerId);

    /// <summary>Whoever lived longer comes first. Among those who are still alive, length decides.</summary>
    static (int, int) RankOf(Arena arena, int seat)
    {
        var snake = arena.Snakes[seat];
        return (snake.Death?.Tick ?? int.MaxValue, snake.Body.Length);
    }

    Table Finished(Arena arena)
    {
        var table = Table.Finish(seat => RankOf(arena, seat));
        return IsSolo && arena.Snakes[0].IsAlive ? table.WonBy(0) : table;
    }

    SnakeGame WithBoard(Arena arena)
    {
        var lastCheckpoint = Checkpoints.IsEmpty ? 0 : Checkpoints[^1].Ticks;
        var isCheckpoint = arena.Ticks >= lastCheckpoint + TicksPerCheckpoint;
        return this with { Played = arena, Checkpoints = isCheckpoint ? Checkpoints.Add(arena) : Checkpoints };
    }

    SnakeGame CountDownTo(long startsAt)
    {
        var startsSoonerAlready = StartsAt <= startsAt;
        if (startsSoonerAlready)
        {
            return this;
        }

        // What a countdown shows must hold. So invitations lapse now, and the lanes are fixed.
        var table = WithoutInvitations() with { Status = Status.Countdown };
        var lanes = Lanes.IsEmpty ? DrawLanes(table) : Lanes;
        return this with { Table = table, StartsAt = startsAt, Lanes = lanes };
    }

    SnakeGame WithNewcomer(Table table, int seat)
    {
        var taken = Enumerable.Range(0, Table.Players.Count()).Select(Table.MarkOf);
        var mark = table.Seats[seat]!.Mark
            ?? Enumerable.Range(0, table.Seats.Length).Except(taken).FirstOrDefault(seat);
        var lanes = Lanes.IsEmpty ? Lanes : Lanes.Add(Lane.Between(Lanes, Setup.Size.Height, mark));
        return this with { Table = table.With(seat, table.Seats[seat]! with { Mark = mark }), Lanes = lanes };
    }

    Table WithoutInvitations() => Table.KeepSeats(seat => !seat.Invited);

    ImmutableArray<Lane> DrawLanes(Table table)
    {
        var lanes = Lane.Draw(Setup.Size.Height, table.Players.Count(), Seed);
        return [.. lanes.Select((lane, seat) => lane with { Number = table.MarkOf(seat) })];
    }

    SnakeGame StopCountdown() =>
        this with
        {
            Table = Table with { Status = Status.Waiting },
            StartsAt = null,
            Lanes = [],
        };

    Arena FirstBoard() =>
        Arena.Start(Setup.Size.Width, Setup.Size.Height, Lanes.IsEmpty ? DrawLanes(Table) : Lanes, Seed);
}
