using System.Numerics;
using System.Runtime.CompilerServices;

namespace Games.Connect4.Solving;

/// <summary>
/// Exact scores, by negamax with a null window. A score is for the player to move: 0 is a draw, a win is 22 minus the
/// winner's discs, and a loss is the negative of that. This folder is all of the solver; one instance serves one
/// thread.
/// </summary>
internal sealed class Solver(int tableMegabytes = 128)
{
    Bounds? table;
    CancellationToken stop;

    /// <summary>From the centre outwards.</summary>
    public static readonly int[] Columns = [3, 2, 4, 1, 5, 0, 6];

    /// <summary>How many positions have had their moves tried.</summary>
    public long Nodes { get; private set; }

    public void Clear()
    {
        table ??= new Bounds(tableMegabytes);
        table.Clear();
        Nodes = 0;
    }

    /// <summary>
    /// Narrows the range with one yes-or-no search after another. Those far from zero are the quick ones.
    /// </summary>
    public int Score(Position position, CancellationToken cancellation = default)
    {
        var min = -position.ScoreOfWinningNow;
        var max = position.ScoreOfWinningNow;
        while (min < max)
        {
            var middle = min + (max - min) / 2;
            var guess = middle <= 0 ? Math.Min(middle, min / 2) : Math.Max(middle, max / 2);
            var bound = Test(position, goal: guess + 1, cancellation);
            if (bound > guess)
            {
                min = bound;
            }
            else
            {
                max = bound;
            }
        }
        return min;
    }

    /// <summary>
    /// Whether the score is at least this. For a quick win, that is much less work than the score itself.
    /// </summary>
    public bool Reaches(Position position, int goal) => Test(position, goal, CancellationToken.None) >= goal;

    /// <summary>A column that keeps the position's score, the most central if there are several.</summary>
    public int BestColumn(Position position, int score, CancellationToken cancellation = default)
    {
        if (position.WinningMoves != 0)
        {
            return Position.ColumnOf(position.WinningMoves);
        }

        foreach (var column in Columns)
        {
            var move = position.Playable & Position.Column(column);
            if (move == 0)
            {
                continue;
            }

            var bound = -Test(position.After(move), 1 - score, cancellation);
            if (bound >= score)
            {
                return column;
            }
        }
        throw new ArgumentException("That is not this position's score.", nameof(score));
    }

    /// <summary>Gives a lower bound that is at least the goal, or an upper bound that is less.</summary>
    int Test(Position position, int goal, CancellationToken cancellation)
    {
        if (position.WinningMoves != 0)
        {
            return position.ScoreOfWinningNow;
        }

        table ??= new Bounds(tableMegabytes);
        stop = cancellation;
        var node = new Node { Position = position, Sign = 1 };
        var settled = Settle(ref node, goal);
        return settled ?? Descend(node, goal, hint: -1);
    }

    int Descend(in Node node, int goal, int hint) => node.Sign * Search(node, GoalFor(node.Sign, goal), hint);

    /// <summary>A goal as the player to move sees it. The opponent's goal is to keep the score below ours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static int GoalFor(int sign, int goal) => sign > 0 ? goal : 1 - goal;

    // The cheap ways to an answer come first, for all moves: the rules, then the table, and only then a search.
    [SkipLocalsInit]
    int Search(in Node node, int goal, int hint)
    {
        Nodes++;
        if ((Nodes & 0xFFF) == 0)
        {
            stop.ThrowIfCancellationRequested();
        }

        var began = Nodes;
        var best = -Position.Size;
        var count = 0;
        Span<Node> children = stackalloc Node[Board.Columns];

        foreach (var column in Columns)
        {
            var move = node.Moves & Position.Column(column);
            if (move == 0)
            {
                continue;
            }

            ref var child = ref children[count];
            child.Position = node.Position.After(move);
            child.Sign = -1;
            child.Column = column;
            var settled = Settle(ref child, goal);
            if (settled is not { } score)
            {
                count++;
                continue;
            }
            best = Math.Max(best, score);
            if (best >= goal)
            {
                return Keep(node, new Bound(best, IsLower: true, column), began);
            }
        }
        children = children[..count];

        foreach (ref var child in children)
        {
            var known = LookUp(ref child, goal);
            if (known is not { } score)
            {
                child.Rank = child.Column == hint ? int.MaxValue : Promise(node.Position, child.Column);
                continue;
            }
            best = Math.Max(best, score);
            if (best >= goal)
            {
                return Keep(node, new Bound(best, IsLower: true, child.Column), began);
            }

            child.Rank = Node.Done;
        }

        var hasSearched = false;
        for (var next = MostPromising(children); next >= 0; next = MostPromising(children))
        {
            ref var child = ref children[next];
            child.Rank = Node.Done;
            // The search of a sibling may have put this child in the table.
            var known = hasSearched ? LookUp(ref child, goal) : null;
            var score = known ?? Descend(child, goal, child.Hint);
            hasSearched = true;
            best = Math.Max(best, score);
            if (best >= goal)
            {
                return Keep(node, new Bound(best, IsLower: true, child.Column), began);
            }
        }
        return Keep(node, new Bound(best, IsLower: false, Math.Max(hint, 0)), began);
    }

    /// <summary>
    /// Plays out forced moves, and gives a bound if the rules alone decide the goal. If not, the node is ready to
    /// search.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    int? Settle(ref Node node, int goal)
    {
        var position = node.Position;
        var sign = node.Sign;
        while (true)
        {
            var moves = position.SafeMoves;
            var emptyCells = Position.Size - position.Count;
            if (moves == 0)
            {
                return sign * -(emptyCells / 2);
            }

            if (emptyCells <= 2)
            {
                return 0;
            }

            var ownGoal = GoalFor(sign, goal);
            var min = -((emptyCells - 2) / 2);
            var max = (emptyCells - 1) / 2;
            if (min >= ownGoal)
            {
                return sign * min;
            }

            if (max < ownGoal)
            {
                return sign * max;
            }

            var isForced = BitOperations.IsPow2(moves);
            if (isForced)
            {
                position = position.After(moves);
                sign = -sign;
                continue;
            }

            if (ownGoal >= 0)
            {
                var bound = FollowUp.MaxScore(position);
                if (bound < ownGoal)
                {
                    return sign * bound;
                }
            }
            node.Position = position;
            node.Sign = sign;
            node.Moves = moves;
            node.Key = Key.Of(position);
            table!.Prefetch(node.Key);
            return null;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    int? LookUp(ref Node node, int goal)
    {
        node.Hint = -1;
        if (!table!.TryFind(node.Key, out var known))
        {
            return null;
        }

        if (known.IsLower)
        {
            node.Hint = known.Column;
        }
        // A lower bound decides only if it reaches the goal, and an upper bound only if it does not.
        var reachesGoal = known.Score >= GoalFor(node.Sign, goal);
        return known.IsLower == reachesGoal ? node.Sign * known.Score : null;
    }

    int Keep(in Node node, Bound bound, long began)
    {
        table!.Keep(node.Key, bound, Nodes - began + 1);
        return bound.Score;
    }

    /// <summary>
    /// How good a move looks: the threats that it leaves, but for those that lie on top of the opponent's.
    /// </summary>
    static int Promise(Position position, int column)
    {
        var after = position.After(position.Playable & Position.Column(column));
        return BitOperations.PopCount(after.Threats(after.Theirs) & ~(after.Threats(after.Mine) << 1));
    }

    static int MostPromising(Span<Node> children)
    {
        var best = -1;
        var bestRank = Node.Done;
        for (var at = 0; at < children.Length; at++)
        {
            if (children[at].Rank > bestRank)
            {
                best = at;
                bestRank = children[at].Rank;
            }
        }
        return best;
    }

    /// <summary>Where a move leads, once the forced moves after it are played.</summary>
    struct Node
    {
        public const int Done = int.MinValue;

        public Position Position;
        public Key Key;
        public ulong Moves;

        /// <summary>1 if the same player is to move as before the move, else -1.</summary>
        public int Sign;
        public int Column;
        public int Rank;

        /// <summary>The column that was best here in an earlier search, or -1.</summary>
        public int Hint;
    }
}
