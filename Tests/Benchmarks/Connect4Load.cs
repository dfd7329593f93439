using System.Diagnostics;

namespace Games.Benchmarks;

/// <summary>Connect 4 as fast as it goes. Each move is made as soon as its player has seen the one before.</summary>
internal sealed class Connect4Load(Contender who, Server server)
{
    const int Turns = 9;

    static readonly TimeSpan JitTime = TimeSpan.FromSeconds(40);
    static readonly TimeSpan CleanUpTime = TimeSpan.FromSeconds(0.5);

    int gamesOpened;

    /// <summary>
    /// A shared machine's speed drifts by more than the contenders differ. So all of them are started and warmed up,
    /// and then take short turns.
    /// </summary>
    public static async Task MeasureInTurns(Contender[] contenders, Action<Contender, Figures> record)
    {
        List<Connect4Load> loads = [];
        try
        {
            foreach (var who in contenders)
            {
                var load = new Connect4Load(who, await who.Start(rooms: 0));
                loads.Add(load);
                await WarmUp.UntilLevel(load.CostOfAStep, JitTime);
            }
            for (var turn = 0; turn < Turns; turn++)
            {
                foreach (var load in loads)
                {
                    record(load.Who, await load.Measure(gamesEach: 8));
                }
            }
        }
        finally
        {
            foreach (var load in loads)
            {
                await load.Server.DisposeAsync();
            }
        }
    }

    Contender Who => who;
    Server Server => server;

    async Task<double> CostOfAStep()
    {
        var figures = await Measure(gamesEach: 4);
        return figures["µs"];
    }

    async Task<List<double>> PlayWholeGames(int count)
    {
        List<double> delays = [];
        for (var number = 0; number < count; number++)
        {
            using var game = await who.OpenConnect4(server, Interlocked.Increment(ref gamesOpened));
            delays.AddRange(await game.Play(Workloads.UsualGame));
        }
        return delays;
    }

    /// <summary>A hundred pairs at a time make a game, join it, open their streams, play it out and leave.</summary>
    async Task<Figures> Measure(int gamesEach)
    {
        var watch = Stopwatch.StartNew();
        var cpuBefore = server.Cpu;
        var ownCpuBefore = Environment.CpuUsage.TotalTime;
        var pairs = Enumerable.Range(0, 100).Select(_ => Task.Run(() => PlayWholeGames(gamesEach)));
        var played = await Task.WhenAll(pairs).WaitAsync(TimeSpan.FromMinutes(2));

        var duration = watch.Elapsed;

        // What the server does to clean up is its cost too, and must not fall into the next contender's turn.
        await Task.Delay(CleanUpTime);

        var delays = played.SelectMany(ofOneGame => ofOneGame).ToList();
        return new()
        {
            ["moves a second"] = delays.Count / duration.TotalSeconds,
            ["µs"] = (server.Cpu - cpuBefore).TotalMicroseconds / delays.Count,
            ["clients' µs"] = (Environment.CpuUsage.TotalTime - ownCpuBefore).TotalMicroseconds / delays.Count,
            ["ms, p50"] = Workloads.Percentile(delays, 0.5),
            ["ms, p99"] = Workloads.Percentile(delays, 0.99),
        };
    }
}
