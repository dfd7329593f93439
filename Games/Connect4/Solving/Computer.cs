using System.Numerics;

namespace Games.Connect4.Solving;

/// <summary>
/// The computer's choice of column. Level 5 is the book and the solver. The others judge as a person does, by the centre
/// and by threats, look only so far ahead, and now and then less far than they should.
/// </summary>
internal static class Computer
{
    public const int Levels = 5;
    const int Win = 10_000;

    // Moves that it looks ahead, how often it looks two fewer, and how unsure its judgement is.
    static readonly (int Depth, double Lapses, int Doubt)[] Skills = [(0, 0, 60), (2, 0.15, 14), (4, 0.1, 6), (8, 0, 2)];

    public static int Choose(Board board, int level, int seed, Solver solver, CancellationToken cancellation = default)
    {
        var (position, random) = (Position.Of(board), new Random(seed));
        if (position.WinningMoves != 0 && (level > 1 || random.Next(2) == 0)) return Position.ColumnOf(position.WinningMoves);
        if (level == Levels)
        {
            var known = Book.Shipped.Find(position);
            return known?.Column ?? solver.BestColumn(position, known?.Score ?? solver.Score(position, cancellation), cancellation);
        }

        var (depth, lapses, doubt) = Skills[level - 1];
        if (random.NextDouble() < lapses) depth -= 2;
        return Solver.Columns.Where(column => !board.IsFull(column))
            .MaxBy(column => random.Next(doubt) - Value(Position.Of(board.With(column)), depth - 1, -Win * 2, Win * 2));
    }

    static int Value(Position position, int depth, int alpha, int beta)
    {
        if (depth > 0 && position.WinningMoves != 0) return Win + depth * 100;
        if (depth <= 1 || position.Playable == 0) return Looks(position, position.Mine) - Looks(position, position.Theirs);
        foreach (var column in Solver.Columns)
        {
            var move = position.Playable & Position.Column(column);
            if (move != 0 && (alpha = Math.Max(alpha, -Value(position.After(move), depth - 1, -beta, -alpha))) >= beta) break;
        }
        return alpha;
    }

    static int Looks(Position position, ulong discs) =>
        8 * BitOperations.PopCount(position.Threats(discs))
        + 4 * BitOperations.PopCount(discs & Position.Column(3))
        + 2 * BitOperations.PopCount(discs & (Position.Column(2) | Position.Column(4)))
        + BitOperations.PopCount(discs & (Position.Column(1) | Position.Column(5)));
}
