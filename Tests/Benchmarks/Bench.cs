using System.Text.RegularExpressions;
using Games.Benchmarks.Peers;

namespace Games.Benchmarks;

/// <summary>
/// <c>task bench</c>: runs <c>bin/games</c> and each peer in turn, each in a new process on loopback, several rounds
/// over.
/// Its arguments are the number of rounds and a pattern for the runs, or <c>lag</c>.
/// <c>BENCH_BASELINE</c> names an earlier build of
/// <c>bin/games</c> to measure beside it. The same program is also two of the peers.
/// </summary>
internal static class Bench
{
    static async Task Main(string[] args)
    {
        if (args is ["signalr", .. var signalR])
        {
            await SignalRPeer.Run(signalR);
        }
        else if (args is ["floor", .. var floor])
        {
            FloorPeer.Run(floor);
        }
        else if (args is ["lag"])
        {
            await Lag.Measure(Builds());
        }
        else
        {
            await Measure(args.Length > 0 ? int.Parse(args[0], null) : 3, args.Length > 1 ? args[1] : "");
        }
    }

    static async Task Measure(int rounds, string pattern)
    {
        var report = new Report();
        var runs = Runs(report).Where(run => Regex.IsMatch($"{run.Work}: {run.Who.Name}", pattern)).ToList();
        for (var round = 1; round <= rounds; round++)
        {
            foreach (var (work, who, measure) in runs)
            {
                var figures = await measure(who);
                report.Add(work, who.Name, figures);
                var summary = string.Join(", ", figures.Select(figure => $"{figure.Value:0.#} {figure.Key}"));
                await Console.Error.WriteLineAsync($"Round {round}, {work}, {who.Name}: {summary}");
            }
            foreach (var (encoder, figures) in Encoders.Compare())
            {
                report.Add(Report.Delta, encoder, figures);
            }
        }
        History.CleanUp();
        report.Print();
    }

    static Contender[] Builds()
    {
        var games = new GamesContender("Games", "shared");
        var baseline = Environment.GetEnvironmentVariable("BENCH_BASELINE");
        return baseline is null ? [games] : [games, new GamesContender("Baseline", "shared", baseline)];
    }

    static IEnumerable<Run> Runs(Report report)
    {
        var builds = Builds();
        var games = builds[0];
        var signalR = new SignalRContender();

        IEnumerable<Run> FanOut(string work, int rooms, int viewers)
        {
            var floor = new FloorContender(() => (int)(report.Median(work, games.Name, "bytes") ?? 100));
            Contender[] all =
            [
                .. builds,
                signalR,
                new SocketIOContender(),
                floor,
                new GamesContender("Games, brotli", "brotli"),
            ];
            return all.Select(who => new Run(work, who, Snake(rooms, viewers)));
        }

        return
        [
            .. FanOut(Report.Crowd, rooms: 1, viewers: 2000),
            .. FanOut(Report.Arenas, rooms: 500, viewers: 4),
            new(Report.SmallCrowd, games, Snake(1, 200)),
            new(Report.FewArenas, games, Snake(50, 4)),
            new(
                Report.FewArenas,
                new GamesContender("Games, solver's queue full", "shared", isSolving: true),
                Snake(50, 4)
            ),
            .. builds.Append(signalR).Select(who => new Run(Report.Idle, who, Workloads.Idle)),
            .. builds.Append(signalR).Select(who => new Run(Report.Moves, who, Workloads.Connect4)),
            new(Report.Pages, new History(10_000), History.Pages),
            new(Report.Pages, new History(1_000_000), History.Pages),
            new(Report.Delay, new Delays("One machine, SQLite", inCluster: false, across: false), Delays.Move),
            new(Report.Delay, new Delays(Report.OneNode, inCluster: true, across: false), Delays.Move),
            new(Report.Delay, new Delays(Report.TwoNodes, inCluster: true, across: true), Delays.Move),
            new(ScriptedTournament.Small, games, who => ScriptedTournament.Measure(who, players: 100)),
            new(ScriptedTournament.Large, games, who => ScriptedTournament.Measure(who, players: 1000)),
            new(Recovery.Work, new Recovery(postgres: null), Recovery.Moves),
            new(Recovery.Work, new Recovery(LocalPostgres.ConnectionString), RecoverOnPostgres),
            .. SolverRuns(),
        ];
    }

    static async Task<Figures> RecoverOnPostgres(Contender who)
    {
        using var postgres = await LocalPostgres.Start();
        return await Recovery.Moves(who);
    }

    static IEnumerable<Run> SolverRuns()
    {
        Solving[] sets = [new("L1_R2", 0, 100), new("L1_R3", 0, 20)];
        foreach (var set in sets)
        {
            if (File.Exists(set.File))
            {
                yield return new Run(Report.Solver, set, _ => set.Run());
            }
            else
            {
                Console.Error.WriteLine($"{set.File} is absent, so it is skipped.");
            }
        }
    }

    static Func<Contender, Task<Figures>> Snake(int rooms, int viewers) => who => Workloads.Snake(who, rooms, viewers);

    sealed record Run(string Work, Contender Who, Func<Contender, Task<Figures>> Measure);
}
