using System.Numerics;
using System.Runtime.CompilerServices;

namespace Games.Connect4.Solving;

/// <summary>
/// Exact scores, by negamax with a null window. A score is for the player to move: 0 is a draw, a win is 22 minus the
/// winner's discs, and a loss is the negative of that. This folder is all of the solver; one instance serves one thread.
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
        (table ??= new(tableMegabytes)).Clear();
        Nodes = 0;
    }

    /// <summary>Narrows the range with one yes-or-no search after another. Those far from zero are the quick ones.</summary>
    public int Score(Position position, CancellationToken cancellation = default)
    {
        var (least, most) = (-position.ScoreOfWinningNow, position.ScoreOfWinningNow);
        while (least < most)
        {
            var middle = least + (most - least) / 2;
            var goal = 1 + (middle <= 0 ? Math.Min(middle, least / 2) : Math.Max(middle, most / 2));
            var bound = Test(position, goal, cancellation);
            (least, most) = bound >= goal ? (bound, most) : (least, bound);
        }
        return least;
    }

    /// <summary>A column that keeps the position's score, the most central if there are several.</summary>
    public int BestColumn(Position position, int score, CancellationToken cancellation = default)
    {
        if (position.WinningMoves != 0) return Position.ColumnOf(position.WinningMoves);
        foreach (var column in Columns)
        {
            var move = position.Playable & Position.Column(column);
            if (move != 0 && -Test(position.After(move), 1 - score, cancellation) >= score) return column;
        }
        throw new ArgumentException("That is not this position's score.", nameof(score));
    }

    /// <summary>Gives a lower bound that is at least the goal, or an upper bound that is less.</summary>
    int Test(Position position, int goal, CancellationToken cancellation)
    {
        if (position.WinningMoves != 0) return position.ScoreOfWinningNow;
        (table, stop) = (table ?? new(tableMegabytes), cancellation);
        var node = new Node { Position = position, Sign = 1 };
        return Settle(ref node, goal) ?? Descend(node, goal, hint: -1);
    }

    int Descend(in Node node, int goal, int hint) => node.Sign * Search(node, node.Sign > 0 ? goal : 1 - goal, hint);

    [SkipLocalsInit]
    int Search(in Node node, int goal, int hint)
    {
        if ((++Nodes & 0xFFF) == 0) stop.ThrowIfCancellationRequested();
        var (began, best, count) = (Nodes, -Position.Size, 0);
        Span<Node> children = stackalloc Node[Board.Columns];

        // The cheap ways to an answer come first, for all moves: the rules, then the table, and only then a search.
        foreach (var column in Columns)
        {
            var move = node.Moves & Position.Column(column);
            if (move == 0) continue;
            ref var child = ref children[count];
            (child.Position, child.Sign, child.Column) = (node.Position.After(move), -1, column);
            if (Settle(ref child, goal) is not { } score) count++;
            else if ((best = Math.Max(best, score)) >= goal) return Keep(node, new(best, true, column), began);
        }

        foreach (ref var child in children[..count])
        {
            if (LookUp(ref child, goal) is not { } score) child.Rank = child.Column == hint ? int.MaxValue : Promise(node.Position, child.Column);
            else if ((best = Math.Max(best, score)) >= goal) return Keep(node, new(best, true, child.Column), began);
            else child.Rank = Node.Done;
        }

        for (var isFirst = true; MostPromising(children[..count]) is var next and >= 0; isFirst = false)
        {
            ref var child = ref children[next];
            child.Rank = Node.Done;
            best = Math.Max(best, (isFirst ? null : LookUp(ref child, goal)) ?? Descend(child, goal, child.Hint));
            if (best >= goal) return Keep(node, new(best, true, child.Column), began);
        }
        return Keep(node, new(best, false, Math.Max(hint, 0)), began);
    }

    /// <summary>Plays out forced moves, and gives a bound if the rules alone decide the goal. If not, the node is ready to search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    int? Settle(ref Node node, int goal)
    {
        var (position, sign) = (node.Position, node.Sign);
        for (; ; sign = -sign)
        {
            var (moves, left, own) = (position.SafeMoves, Position.Size - position.Count, sign > 0 ? goal : 1 - goal);
            if (moves == 0) return sign * -(left / 2);
            if (left <= 2) return 0;
            var (least, most) = (-((left - 2) / 2), (left - 1) / 2);
            if (least >= own) return sign * least;
            if (most < own) return sign * most;
            if (BitOperations.IsPow2(moves))
            {
                position = position.After(moves);
                continue;
            }

            if (own >= 0 && FollowUp.Most(position) is var bound && bound < own) return sign * bound;
            (node.Position, node.Sign, node.Moves, node.Key) = (position, sign, moves, Key.Of(position));
            table!.Prefetch(node.Key);
            return null;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    int? LookUp(ref Node node, int goal)
    {
        node.Hint = -1;
        if (!table!.TryFind(node.Key, out var known)) return null;
        if (known.IsLower) node.Hint = known.Column;
        return known.IsLower == known.Score >= (node.Sign > 0 ? goal : 1 - goal) ? node.Sign * known.Score : null;
    }

    int Keep(in Node node, Bound bound, long began)
    {
        table!.Keep(node.Key, bound, Nodes - began + 1);
        return bound.Score;
    }

    /// <summary>How good a move looks: the threats that it leaves, but for those that lie on top of the opponent's.</summary>
    static int Promise(Position position, int column)
    {
        var after = position.After(position.Playable & Position.Column(column));
        return BitOperations.PopCount(after.Threats(after.Theirs) & ~(after.Threats(after.Mine) << 1));
    }

    static int MostPromising(Span<Node> children)
    {
        var (best, rank) = (-1, Node.Done);
        for (var at = 0; at < children.Length; at++)
        {
            if (children[at].Rank > rank) (best, rank) = (at, children[at].Rank);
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
        public int Column, Rank;

        /// <summary>The column that was best here in an earlier search, or -1.</summary>
        public int Hint;
    }
}
