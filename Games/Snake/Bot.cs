namespace Games.Snake;

/// <summary>
/// A bot's next turn. It goes for the nearest food, and keeps out of dead ends and of head-ons that it would lose. It
/// sees only the board as it is and sometimes dawdles, so a person can cut it off or beat it to the food.
/// </summary>
internal static class Bot
{
    public static Direction Choose(Arena arena, int seat)
    {
        var me = arena.Snakes[seat];
        Span<bool> blocked = stackalloc bool[arena.Width * arena.Height];
        foreach (var snake in arena.Snakes)
        {
            // A tail moves on. If its snake has just eaten, the cell before it is the same one.
            for (var part = 0; part < snake.Body.Length - 1; part++)
            {
                blocked[arena.IndexOf(snake.Body[part])] = true;
            }
        }

        var chance = new SeededRandom(arena.Random.State + (ulong)(arena.Ticks * 8 + seat));
        var dawdles = chance.Below(5) == 0;
        var best = me.Heading;
        var bestRank = (false, false, 0, int.MinValue);
        // Straight on comes first, and so wins a tie.
        foreach (var quarterTurns in (ReadOnlySpan<int>)[0, 1, 3])
        {
            var direction = (Direction)(((int)me.Heading + quarterTurns) % 4);
            var next = me.Head.Step(direction);
            var space = CountReachable(arena, blocked, next, enough: me.Body.Length + 4);
            if (space == 0)
            {
                continue;
            }

            // Tuples compare from the left, so each of these matters more than the next.
            var fits = space > me.Body.Length;
            var isSafe = !RisksHeadOn(arena, me, next);
            var nearnessToFood = dawdles ? 0 : -DistanceToFood(arena, next);
            var rank = (fits, isSafe, space, nearnessToFood);
            if (rank.CompareTo(bestRank) > 0)
            {
                best = direction;
                bestRank = rank;
            }
        }
        return best;
    }

    static bool RisksHeadOn(Arena arena, SnakeState me, Cell next)
    {
        foreach (var other in arena.Snakes)
        {
            var isRival = !ReferenceEquals(other, me) && other.Body.Length >= me.Body.Length;
            if (isRival && other.Head.DistanceTo(next) == 1)
            {
                return true;
            }
        }
        return false;
    }

    static int DistanceToFood(Arena arena, Cell from)
    {
        var nearest = arena.Width + arena.Height;
        foreach (var food in arena.Food)
        {
            nearest = Math.Min(nearest, food.DistanceTo(from));
        }

        return nearest;
    }

    /// <summary>How many free cells can be reached from one, counting no further than is enough.</summary>
    static int CountReachable(Arena arena, Span<bool> blocked, Cell start, int enough)
    {
        if (!arena.Contains(start) || blocked[arena.IndexOf(start)])
        {
            return 0;
        }

        // A cell that has been reached is marked as blocked until the count is done.
        Span<Cell> reached = stackalloc Cell[enough];
        reached[0] = start;
        blocked[arena.IndexOf(start)] = true;
        var count = 1;
        for (var at = 0; at < count; at++)
        {
            for (var way = 0; way < 4 && count < enough; way++)
            {
                var cell = reached[at].Step((Direction)way);
                if (!arena.Contains(cell) || blocked[arena.IndexOf(cell)])
                {
                    continue;
                }

                blocked[arena.IndexOf(cell)] = true;
                reached[count] = cell;
                count++;
            }
        }
        foreach (var cell in reached[..count])
        {
            blocked[arena.IndexOf(cell)] = false;
        }

        return count;
    }
}
