using Games.Db;

namespace Games.Snake;

/// <summary>One round of Snake, from its seating to its result. Times are milliseconds since 1970.</summary>
internal sealed record SnakeGame(Table Table, Setup Setup, ulong Seed) : IGame<SnakeGame>
{
    public const int ShortCountdown = 3_000, LongCountdown = 10_000;

    /// <summary>When the countdown ends.</summary>
    public long? StartsAt { get; init; }

    /// <summary>Rises when another node takes the round over, and so shuts out the one that had it.</summary>
    public long Epoch { get; init; }

    /// <summary>The turns of every tick so far, as <see cref="Arena.Tick"/> takes them.</summary>
    public string Turns { get; init; } = "";

    /// <summary>The board after <see cref="Turns"/>, or null before the first is recorded.</summary>
    public Arena? Played { get; init; }

    /// <summary>Before the start, how the snakes seated so far would be placed.</summary>
    public Arena Arena => Played ?? First();

    public bool IsSolo => Table.Seats.Length == 1;

    public bool HasStarted => Table.Status is Status.Playing or Status.Finished;

    public static SnakeGame Open(string id, Player host, Mode mode, Setup setup, IEnumerable<Player> bots, bool listed, ulong seed)
    {
        var table = Table.Open(id, GameKind.Snake, host, listed, capacity: mode == Mode.Solo ? 1 : setup.MaxSnakes);
        return new(bots.Aggregate(table, (seated, bot) => seated.Join(bot).Value!), setup, seed);
    }

    public SnakeGame At(Table table) => this with { Table = table };

    public Outcome<SnakeGame> Join(Player player, long now) => Table.Join(player).Then(table => table == Table ? this : At(table));

    /// <summary>The host's short countdown, which also cuts a long one short.</summary>
    public Outcome<SnakeGame> Start(string playerId, long now) =>
        Table.SeatOf(playerId) is null ? Refusal.NotSeated
        : playerId != Table.HostId ? Refusal.NotHost
        : Table.Status == Status.Finished ? Refusal.GameOver
        : HasStarted ? Refusal.AlreadyStarted
        : !IsSolo && Table.Taken < 2 ? Refusal.TooFewSnakes
        : CountDown(now + ShortCountdown);

    /// <summary>The long countdown, which begins by itself with a second person and lets more join.</summary>
    public SnakeGame Gather(long now) =>
        Table.Status == Status.Waiting && Table.SeatedPeople.Skip(1).Any() ? CountDown(now + LongCountdown) : this;

    /// <summary>The countdown is over. Invitations that nobody took up lapse.</summary>
    public SnakeGame Begin() => Table.Status != Status.Countdown ? this
        : this with { Table = Table.Packed(keep: seat => !seat.Invited) with { Status = Status.Playing }, StartsAt = null };

    /// <summary>Gives up a seat before the start. The next person becomes host; the last one keeps the game, to delete it.</summary>
    public Outcome<SnakeGame> Leave(string playerId, long now)
    {
        if (Table.SeatOf(playerId) is null) return Refusal.NotSeated;
        if (HasStarted) return Table.Status == Status.Finished ? Refusal.GameOver : this;

        var others = Table.SeatedPeople.Where(person => person.Id != playerId).ToList();
        var table = others.Count == 0 ? Table : Table.Packed(keep: seat => seat.Player.Id != playerId) with { HostId = playerId == Table.HostId ? others[0].Id : Table.HostId };
        return others.Count > 1 ? At(table) : this with { Table = table with { Status = Status.Waiting }, StartsAt = null };
    }

    public bool IsOver(Arena arena) =>
        arena.IsFull || arena.Snakes.Count(snake => snake.IsAlive) < (IsSolo ? 1 : 2) || (!IsSolo && arena.Ticks >= Setup.MaxTicks);

    /// <summary>Records progress. At the end the longest snake alive wins, and a tie or none is a draw.</summary>
    public SnakeGame Record(string turns, Arena arena, bool isEnd)
    {
        if (Table.Status != Status.Playing) return this;
        var longest = arena.Snakes.Max(snake => snake.Body.Length);
        int? winner = arena.Snakes.Index().Where(seat => seat.Item.IsAlive && seat.Item.Body.Length == longest).ToList() is [var only] ? only.Index : null;
        return this with { Turns = turns, Played = arena, Table = isEnd ? Table.Finish(winner) : Table };
    }

    /// <summary>The board at tick 0 and after each tick since.</summary>
    public IEnumerable<Arena> Replay()
    {
        var arena = First();
        yield return arena;
        for (var at = 0; at < Turns.Length; at += arena.Snakes.Length) yield return arena = arena.Tick(Turns.AsSpan(at, arena.Snakes.Length));
    }

    public SnakeGame Rematch(string id, string askerId, long now) => new(Table.Rematch(id, askerId), Setup, new SeededRandom(Seed).Bits);

    SnakeGame CountDown(long startsAt) => StartsAt <= startsAt ? this : this with { Table = Table with { Status = Status.Countdown }, StartsAt = startsAt };

    Arena First() => Arena.Start(Setup.Size.Width, Setup.Size.Height, Table.Players.Count(), Seed);
}
