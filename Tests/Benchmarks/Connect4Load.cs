using System.Diagnostics;

namespace Games.Benchmarks;

/// <summary>Connect 4 as fast as it goes. Each move is made as soon as its player has seen the one before.</summary>
internal sealed class Connect4Load(Contender who, Server server)
{
    static readonly TimeSpan JitTime = TimeSpan.FromSeconds(30);

    int gamesOpened;

    /// <summary>The moves alone, of games that were opened before and end after.</summary>
    public static async Task<Figures> Moves(Contender who)
    {
        await using var server = await who.Start(rooms: 0);
        var load = new Connect4Load(who, server);
        await WarmUp.UntilLevel(
            async () =>
            {
                var figures = await load.MeasureMoves(games: 250);
                return figures["µs"];
            },
            JitTime
        );
        return await load.MeasureMoves(games: 1000);
    }

    /// <summary>A hundred pairs at a time make a game, join it, open their streams, play it out and leave.</summary>
    public static async Task<Figures> WholeGames(Contender who)
    {
        await using var server = await who.Start(rooms: 0);
        var load = new Connect4Load(who, server);
        await WarmUp.UntilLevel(
            async () =>
            {
                var figures = await load.MeasureWholeGames(gamesEach: 4);
                return figures["µs"];
            },
            JitTime
        );
        return await load.MeasureWholeGames(gamesEach: 12);
    }

    Task<SeatedGame> Open() => who.OpenConnect4(server, Interlocked.Increment(ref gamesOpened));

    async Task<Figures> MeasureMoves(int games)
    {
        var opened = await Workloads.Many(games, _ => Open());
        var figures = await Measure(() => opened.Select(game => Task.Run(() => game.Play(Workloads.Draw[..^1]))));
        Array.ForEach(opened, game => game.Dispose());
        return figures;
    }

    Task<Figures> MeasureWholeGames(int gamesEach) =>
        Measure(() => Enumerable.Range(0, 100).Select(_ => Task.Run(() => PlayWholeGames(gamesEach))));

    async Task<List<double>> PlayWholeGames(int count)
    {
        List<double> delays = [];
        for (var number = 0; number < count; number++)
        {
            using var game = await Open();
            delays.AddRange(await game.Play(Workloads.UsualGame));
        }
        return delays;
    }

    async Task<Figures> Measure(Func<IEnumerable<Task<List<double>>>> play)
    {
        var watch = Stopwatch.StartNew();
        var cpuBefore = server.Cpu;
        var ownCpuBefore = Environment.CpuUsage.TotalTime;
        var played = await Task.WhenAll(play()).WaitAsync(TimeSpan.FromMinutes(2));

        var delays = played.SelectMany(ofOneGame => ofOneGame).ToList();
        return new()
        {
            ["moves a second"] = delays.Count / watch.Elapsed.TotalSeconds,
            ["µs"] = (server.Cpu - cpuBefore).TotalMicroseconds / delays.Count,
            ["clients' µs"] = (Environment.CpuUsage.TotalTime - ownCpuBefore).TotalMicroseconds / delays.Count,
            ["ms, p50"] = Workloads.Percentile(delays, 0.5),
            ["ms, p99"] = Workloads.Percentile(delays, 0.99),
        };
    }
}
