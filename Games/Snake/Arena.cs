using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace Games.Snake;

/// <summary>
/// The board after some ticks, under Battlesnake's standard rules without hunger. It is a pure function of a seed and
/// the turns, and stored rounds are replayed through it, so no change here may alter an outcome.
/// </summary>
internal sealed record Arena(
    int Width,
    int Height,
    ImmutableArray<SnakeState> Snakes,
    ImmutableArray<Cell> Food,
    SeededRandom Random,
    int Ticks = 0
)
{
    /// <summary>
    /// A tick's turns are one letter for each snake: one of <see cref="TurnLetters"/>, or one of these.
    /// </summary>
    public const char Straight = '.';
    public const char Leaves = 'x';
    public const string TurnLetters = "urdl";

    /// <summary>Food is topped up while any cell is free, so there is none only on a board that is all snake.</summary>
    public bool IsFull => Food.IsEmpty;

    public static Arena Start(int width, int height, int snakes, ulong seed) =>
        Start(width, height, Lane.Draw(height, snakes, seed), seed);

    public static Arena Start(int width, int height, ImmutableArray<Lane> lanes, ulong seed)
    {
        var random = new SeededRandom(seed);
        List<SnakeState> placed = [];
        foreach (var lane in lanes)
        {
            // Drawing a lane takes one number, and the food takes those that follow.
            random = random.Next;
            var x = lane.Heading == Direction.Right ? 1 : width - 2;
            var tail = new Cell(x, lane.Row);
            var neck = tail.Step(lane.Heading);
            placed.Add(new SnakeState([neck.Step(lane.Heading), neck, tail], lane.Heading) { Number = lane.Number });
        }
        return new Arena(width, height, [.. placed], [], random).PlaceFood();
    }

    public Arena Tick(ReadOnlySpan<char> turns) =>
        Steer(turns).Advance().Feed().RemoveOutside().RemoveCrashed().PlaceFood();

    public bool Contains(Cell cell) => cell.X >= 0 && cell.X < Width && cell.Y >= 0 && cell.Y < Height;

    public int IndexOf(Cell cell) => cell.Y * Width + cell.X;

    Arena Steer(ReadOnlySpan<char> turns)
    {
        var letters = turns.ToString();
        var next = this with { Ticks = Ticks + 1 };
        return next.EachLiving(
            (snake, seat) =>
            {
                if (letters[seat] == Leaves)
                {
                    return snake.Die(Cause.Left, next.Ticks);
                }

                var turn = TurnLetters.IndexOf(letters[seat]);
                var isTurn = turn >= 0 && snake.Heading.CanTurnTo((Direction)turn);
                return isTurn ? snake with { Heading = (Direction)turn } : snake;
            }
        );
    }

    Arena Advance() => EachLiving((snake, _) => snake.Advance());

    Arena Feed()
    {
        var fed = EachLiving((snake, _) => Food.Contains(snake.Head) ? snake.Eat() : snake);
        return ReferenceEquals(fed, this) ? this : fed.RemoveEatenFood();
    }

    Arena RemoveEatenFood()
    {
        var heads = Snakes.Where(snake => snake.IsAlive).Select(snake => snake.Head);
        return this with { Food = Food.RemoveRange(heads) };
    }

    Arena RemoveOutside() => EachLiving((snake, _) => Contains(snake.Head) ? snake : snake.Die(Cause.Wall, Ticks));

    // Every snake is judged against this one snapshot, so seat order cannot decide a round.
    Arena RemoveCrashed() => EachLiving(JudgeCrash);

    SnakeState JudgeCrash(SnakeState snake, int seat)
    {
        for (var other = 0; other < Snakes.Length; other++)
        {
            var hitsBody = Snakes[other].IsAlive && Snakes[other].Body.AsSpan()[1..].Contains(snake.Head);
            if (hitsBody)
            {
                return snake.Die(Cause.Body, Ticks, other);
            }
        }
        for (var other = 0; other < Snakes.Length; other++)
        {
            var isRival = other != seat && Snakes[other].Body.Length >= snake.Body.Length;
            if (isRival && Snakes[other].Head == snake.Head)
            {
                return snake.Die(Cause.HeadOn, Ticks, other);
            }
        }
        return snake;
    }

    Arena PlaceFood()
    {
        var wanted = Snakes.Length / 2 + 1;
        if (Food.Length >= wanted)
        {
            return this;
        }

        Span<bool> taken = stackalloc bool[Width * Height];
        foreach (var cell in Snakes.SelectMany(snake => snake.Body).Concat(Food))
        {
            taken[IndexOf(cell)] = true;
        }

        var freeCells = taken.Count(false);
        if (freeCells == 0)
        {
            return this;
        }

        var random = Random.Next;
        var index = IndexOfFreeCell(taken, skip: random.Below(freeCells));
        var food = new Cell(index % Width, index / Width);
        var stocked = this with { Food = Food.Add(food), Random = random };
        return stocked.PlaceFood();
    }

    static int IndexOfFreeCell(ReadOnlySpan<bool> taken, int skip)
    {
        var index = 0;
        while (taken[index] || skip > 0)
        {
            if (!taken[index])
            {
                skip--;
            }

            index++;
        }
        return index;
    }

    /// <summary>Gives this same arena if no snake changed.</summary>
    Arena EachLiving(Func<SnakeState, int, SnakeState> change)
    {
        SnakeState[]? changed = null;
        for (var seat = 0; seat < Snakes.Length; seat++)
        {
            if (!Snakes[seat].IsAlive)
            {
                continue;
            }

            var after = change(Snakes[seat], seat);
            if (ReferenceEquals(after, Snakes[seat]))
            {
                continue;
            }

            changed ??= [.. Snakes];
            changed[seat] = after;
        }
        return changed is null ? this : this with { Snakes = ImmutableCollectionsMarshal.AsImmutableArray(changed) };
    }
}
