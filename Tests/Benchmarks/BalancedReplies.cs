using System.Diagnostics;
using Games.Connect4;
using Games.Connect4.Solving;

namespace Games.Benchmarks;

/// <summary>
/// Level 5's replies from every balanced opening, with either colour, to a seeded player who likes the edges, where
/// the searches are longest. Each game starts with an empty table.
/// </summary>
internal static class BalancedReplies
{
    const int GamesForEachColour = 3;
    const int LastMove = 16;

    static readonly int[] LikelyColumns = [0, 0, 0, 1, 1, 2, 3, 4, 5, 5, 6, 6, 6];

    public static Task<Figures> Measure(Contender _)
    {
        var solver = new Solver();
        var random = new Random(1);
        List<double> repliesMs = [];
        foreach (var opening in BalancedOpenings.All)
        {
            for (var game = 0; game < 2 * GamesForEachColour; game++)
            {
                solver.Clear();
                repliesMs.AddRange(Play(Board.After(opening), computersSeat: game % 2, solver, random));
            }
        }

        Figures figures = new()
        {
            ["replies"] = repliesMs.Count,
            ["ms, p99"] = Workloads.Percentile(repliesMs, 0.99),
            ["ms, max"] = repliesMs.Max(),
        };
        return Task.FromResult(figures);
    }

    static IEnumerable<double> Play(Board board, int computersSeat, Solver solver, Random random)
    {
        while (board.Count < LastMove && !board.HasFour)
        {
            if (board.Turn != computersSeat)
            {
                var open = Array.FindAll(LikelyColumns, column => !board.IsFull(column));
                board = board.With(open[random.Next(open.Length)]);
                continue;
            }

            var began = Stopwatch.GetTimestamp();
            board = board.With(Computer.Choose(board, Computer.Levels, seed: 0, solver));
            yield return Stopwatch.GetElapsedTime(began).TotalMilliseconds;
        }
    }
}
