using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace Games.Snake;

/// <summary>
/// The board after some ticks, under Battlesnake's standard rules without hunger. It is a pure function of a seed and
/// the turns, and stored rounds are replayed through it, so no change here may alter an outcome.
/// </summary>
internal sealed record Arena(int Width, int Height, ImmutableArray<SnakeState> Snakes, ImmutableArray<Cell> Food, SeededRandom Random, int Ticks = 0)
{
    /// <summary>A tick's turns are one letter for each snake: one of <see cref="TurnLetters"/>, or one of these.</summary>
    public const char Straight = '.', Leaves = 'x';
    public const string TurnLetters = "urdl";

    /// <summary>Food is topped up while any cell is free, so there is none only on a board that is all snake.</summary>
    public bool IsFull => Food.IsEmpty;

    /// <summary>Each snake gets a lane of its own, by lot, with the whole width ahead of it. Neighbours face opposite ways.</summary>
    public static Arena Start(int width, int height, int snakes, ulong seed)
    {
        var (dice, lanes, placed) = (new SeededRandom(seed), Enumerable.Range(0, snakes).ToList(), new List<SnakeState>());
        while (lanes.Count > 0)
        {
            dice = dice.Next;
            var lane = lanes[dice.Face(lanes.Count)];
            lanes.Remove(lane);

            var heading = lane % 2 == 0 ? Direction.Right : Direction.Left;
            var tail = new Cell(heading == Direction.Right ? 1 : width - 2, (2 * lane + 1) * height / (2 * snakes));
            placed.Add(new SnakeState([tail.Step(heading).Step(heading), tail.Step(heading), tail], heading));
        }
        return new Arena(width, height, [.. placed], [], dice).PlaceFood();
    }

    public Arena Tick(ReadOnlySpan<char> turns) => Steer(turns).Advance().Feed().RemoveOutside().RemoveCrashed().PlaceFood();

    public bool Contains(Cell cell) => cell.X >= 0 && cell.X < Width && cell.Y >= 0 && cell.Y < Height;

    public int IndexOf(Cell cell) => cell.Y * Width + cell.X;

    Arena Steer(ReadOnlySpan<char> turns)
    {
        var letters = turns.ToString();
        return (this with { Ticks = Ticks + 1 }).EachLiving((snake, seat) =>
            letters[seat] == Leaves ? snake.Die(Cause.Left, Ticks + 1)
            : TurnLetters.IndexOf(letters[seat]) is var turn and >= 0 && snake.Heading.CanTurnTo((Direction)turn) ? snake with { Heading = (Direction)turn }
            : snake);
    }

    Arena Advance() => EachLiving((snake, _) => snake.Advance());

    Arena Feed()
    {
        var fed = EachLiving((snake, _) => Food.Contains(snake.Head) ? snake.Eat() : snake);
        return ReferenceEquals(fed, this) ? this : fed with { Food = Food.RemoveAll(food => Snakes.Any(snake => snake.IsAlive && snake.Head == food)) };
    }

    Arena RemoveOutside() => EachLiving((snake, _) => Contains(snake.Head) ? snake : snake.Die(Cause.Wall, Ticks));

    // Every snake is judged against this one snapshot, so seat order cannot decide a round.
    Arena RemoveCrashed() => EachLiving((snake, seat) =>
    {
        for (var other = 0; other < Snakes.Length; other++)
        {
            if (Snakes[other].IsAlive && Snakes[other].Body.AsSpan()[1..].Contains(snake.Head)) return snake.Die(Cause.Body, Ticks, other);
        }
        for (var other = 0; other < Snakes.Length; other++)
        {
            if (other != seat && Snakes[other].Body.Length >= snake.Body.Length && Snakes[other].Head == snake.Head) return snake.Die(Cause.HeadOn, Ticks, other);
        }
        return snake;
    });

    Arena PlaceFood()
    {
        var wanted = Snakes.Length / 2 + 1;
        if (Food.Length >= wanted) return this;

        Span<bool> taken = stackalloc bool[Width * Height];
        foreach (var cell in Snakes.SelectMany(snake => snake.Body).Concat(Food)) taken[IndexOf(cell)] = true;
        if (!taken.Contains(false)) return this;

        // The dice say how many free cells to pass over.
        var (chosen, toPass) = (0, Random.Next.Face(taken.Count(false)));
        while (taken[chosen] || toPass-- > 0) chosen++;
        return (this with { Food = Food.Add(new(chosen % Width, chosen / Width)), Random = Random.Next }).PlaceFood();
    }

    /// <summary>Gives this same arena if no snake changed.</summary>
    Arena EachLiving(Func<SnakeState, int, SnakeState> change)
    {
        SnakeState[]? changed = null;
        for (var seat = 0; seat < Snakes.Length; seat++)
        {
            var after = Snakes[seat].IsAlive ? change(Snakes[seat], seat) : Snakes[seat];
            if (!ReferenceEquals(after, Snakes[seat])) (changed ??= [.. Snakes])[seat] = after;
        }
        return changed is null ? this : this with { Snakes = ImmutableCollectionsMarshal.AsImmutableArray(changed) };
    }
}
