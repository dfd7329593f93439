using System.Diagnostics;
using Games.Connect4;

namespace Games.Benchmarks;

/// <summary>
/// How long others wait for the solver while one guest has 30 hard analyses open and keeps 20 games against level 5
/// going.
/// </summary>
internal static class GreedyGuest
{
    const int Samples = 40;

    public static async Task<Figures> Measure(Contender who)
    {
        await using var server = await who.Start(rooms: 0);
        var puzzles = File.ReadLines("Features/Optional/Puzzles/puzzles.txt").Select(line => line.Split(' ')).ToList();
        using var page = await server.Http.GetAsync($"/puzzles/{puzzles[0][0]}");
        var (_, other) = await GamesContender.Post(server, "/games?nickname=other");
        var (_, greedy) = await GamesContender.Post(server, "/games?nickname=greedy");
        foreach (var moves in HardPositions().Take(30))
        {
            await GamesContender.Listen(server, "/analysis", greedy, _ => { }, $"?moves={moves}");
        }
        var games = Enumerable.Range(0, 20).Select(_ => PlayEdges(server, greedy)).ToList();

        // A server that has just started spends a core on compiling itself.
        await GamesContender.Post(server, $"/puzzles/{puzzles[1][0]}/hint", other);
        await Task.Delay(TimeSpan.FromSeconds(15));

        List<double> puzzleMs = [];
        List<double> analysisMs = [];
        foreach (var puzzle in puzzles.Where((_, index) => index % (puzzles.Count / Samples) == 0))
        {
            await Task.Delay(150);
            var board = Board.After(puzzle[1]);
            var column = Enumerable.Range(0, Board.Columns).First(open => !board.IsFull(open));
            puzzleMs.Add(
                await Time(() => GamesContender.Post(server, $"/puzzles/{puzzle[0]}/drop?col={column}", other))
            );
            analysisMs.Add(await Time(() => Analyse(server, puzzle[1], other)));
        }

        // None of these ends, unless it has failed.
        await Task.WhenAll(games.Where(game => game.IsCompleted));
        return new()
        {
            ["ms a puzzle move, p50"] = Workloads.Percentile(puzzleMs, 0.5),
            ["ms a puzzle move, max"] = puzzleMs.Max(),
            ["ms an analysis, p50"] = Workloads.Percentile(analysisMs, 0.5),
            ["ms an analysis, max"] = analysisMs.Max(),
        };
    }

    static IEnumerable<string> HardPositions() =>
        from fifth in "234567"
        from sixth in "23456"
        select $"1771{fifth}{sixth}";

    static async Task PlayEdges(Server server, string cookie)
    {
        while (!server.Ended.IsCancellationRequested)
        {
            var (game, _) = await GamesContender.Post(server, "/games?computer=5&openings=balanced", cookie);
            var seen = new SeenVersions();
            using var stream = await GamesContender.Listen(server, game, cookie, data =>
                seen.Add(seat: 0, GamesContender.VersionIn(data))
            );
            foreach (var (turn, column) in ((int[])[0, 6]).Index())
            {
                // The opening has four moves.
                await seen.OpponentSees(ply: 3 + 2 * turn);
                await GamesContender.Post(server, $"{game}/drop?col={column}", cookie);
            }

            await GamesContender.Post(server, $"{game}/resign", cookie);
        }
    }

    static async Task Analyse(Server server, string moves, string cookie)
    {
        var proved = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        using var stream = await GamesContender.Listen(server, "/analysis", cookie, Look, $"?moves={moves}");
        await proved.Task;

        void Look(ReadOnlySpan<byte> data)
        {
            if (data.IndexOf("With best play"u8) >= 0)
            {
                proved.TrySetResult();
            }
        }
    }

    static async Task<double> Time(Func<Task> work)
    {
        var began = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(began).TotalMilliseconds;
    }
}
