using System.Diagnostics;
using Games.Connect4;

namespace Games.Benchmarks;

/// <summary>How long the defender takes to answer each first move of every tenth puzzle.</summary>
internal static class PuzzleReplies
{
    public static async Task<Figures> Measure(Contender who)
    {
        await using var server = await who.Start(rooms: 0);
        var puzzles = File.ReadLines("Features/Optional/Puzzles/puzzles.txt").Select(line => line.Split(' ')).ToList();
        using var page = await server.Http.GetAsync($"/puzzles/{puzzles[0][0]}");
        List<double> delays = [];
        foreach (var puzzle in puzzles.Where((_, index) => index % 10 == 0))
        {
            var board = Board.After(puzzle[1]);
            foreach (var column in Enumerable.Range(0, Board.Columns).Where(column => !board.IsFull(column)))
            {
                // Without a cookie, each is a new visitor's first try.
                var sent = Stopwatch.GetTimestamp();
                await GamesContender.Post(server, $"/puzzles/{puzzle[0]}/drop?col={column}");
                delays.Add(Stopwatch.GetElapsedTime(sent).TotalMilliseconds);
            }
        }
        return new()
        {
            ["ms, p50"] = Workloads.Percentile(delays, 0.5),
            ["ms, p99"] = Workloads.Percentile(delays, 0.99),
        };
    }
}
