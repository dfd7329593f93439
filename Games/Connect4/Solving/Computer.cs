using System.Numerics;

namespace Games.Connect4.Solving;

/// <summary>
/// The computer's choice of column. Level 5 is the book and the solver. The others judge as a person does, by the
/// centre and by threats, look only so far ahead, and now and then less far than they should.
/// </summary>
internal static class Computer
{
    public const int Levels = 5;
    const int Win = 10_000;

    static readonly Skill[] Skills =
    [
        new(Depth: 0, LapseRate: 0, Noise: 60),
        new(Depth: 2, LapseRate: 0.15, Noise: 14),
        new(Depth: 4, LapseRate: 0.1, Noise: 6),
        new(Depth: 8, LapseRate: 0, Noise: 2),
    ];

    public static int Choose(Board board, int level, int seed, Solver solver, CancellationToken cancellation = default)
    {
        var position = Position.Of(board);
        var random = new Random(seed);
        if (position.WinningMoves != 0)
        {
            // The first level overlooks every other win.
            var seesTheWin = level > 1 || random.Next(2) == 0;
            if (seesTheWin)
            {
                return Position.ColumnOf(position.WinningMoves);
            }
        }
        return level == Levels
            ? PerfectColumn(board, solver, cancellation)
            : LikelyColumn(board, Skills[level - 1], random);
    }

    static int PerfectColumn(Board board, Solver solver, CancellationToken cancellation)
    {
        var position = Position.Of(board);
        var score = Verdict.KnownScore(board) ?? solver.Score(position, cancellation);
        return Verdict.KnownBestColumn(board, score) ?? solver.BestColumn(position, score, cancellation);
    }

    static int LikelyColumn(Board board, Skill skill, Random random)
    {
        var hasLapse = random.NextDouble() < skill.LapseRate;
        var depth = hasLapse ? skill.Depth - 2 : skill.Depth;
        return Solver.Columns.Where(column => !board.IsFull(column)).MaxBy(Appeal);

        int Appeal(int column)
        {
            var valueForOpponent = Value(Position.Of(board.With(column)), depth - 1, -Win * 2, Win * 2);
            return random.Next(skill.Noise) - valueForOpponent;
        }
    }

    static int Value(Position position, int depth, int alpha, int beta)
    {
        if (depth > 0 && position.WinningMoves != 0)
        {
            return Win + depth * 100;
        }

        if (depth <= 1 || position.Playable == 0)
        {
            return Estimate(position, position.Mine) - Estimate(position, position.Theirs);
        }

        foreach (var column in Solver.Columns)
        {
            var move = position.Playable & Position.Column(column);
            if (move == 0)
            {
                continue;
            }

            var value = -Value(position.After(move), depth - 1, -beta, -alpha);
            alpha = Math.Max(alpha, value);
            if (alpha >= beta)
            {
                break;
            }
        }
        return alpha;
    }

    static int Estimate(Position position, ulong discs) =>
        8 * BitOperations.PopCount(position.Threats(discs))
        + 4 * BitOperations.PopCount(discs & Position.Column(3))
        + 2 * BitOperations.PopCount(discs & (Position.Column(2) | Position.Column(4)))
        + BitOperations.PopCount(discs & (Position.Column(1) | Position.Column(5)));

    /// <param name="Depth">How many moves the computer looks ahead.</param>
    /// <param name="LapseRate">How often it looks two moves less far.</param>
    /// <param name="Noise">The most that chance adds to a column's value.</param>
    sealed record Skill(int Depth, double LapseRate, int Noise);
}
