using Games.Benchmarks.Peers;

namespace Games.Benchmarks;

/// <summary>
/// <c>task bench</c>: runs <c>bin/games</c> and each peer in turn, each in a new process on loopback, several rounds over.
/// Its arguments are the number of rounds and a pattern for the runs. The same program is also two of the peers.
/// </summary>
internal static class Bench
{
    static async Task Main(string[] args)
    {
        if (args is ["signalr", .. var signalR]) await SignalRPeer.Run(signalR);
        else if (args is ["floor", .. var floor]) FloorPeer.Run(floor);
        else await Measure(args.Length > 0 ? int.Parse(args[0], null) : 3, args.Length > 1 ? args[1] : "");
    }

    static async Task Measure(int rounds, string pattern)
    {
        var report = new Report();
        Contender games = new GamesContender("Games", "shared"), brotli = new GamesContender("Games, brotli", "brotli");
        Contender signalR = new SignalRContender(), socketIO = new SocketIOContender();

        List<(string Work, Contender Who, Func<Contender, Task<Figures>> Run)> runs = [];
        foreach (var (work, rooms, viewers) in ((string, int, int)[])[(Report.Crowd, 1, 2000), (Report.Arenas, 500, 4)])
        {
            var floor = new FloorContender(() => (int)(report.Median(work, games.Name, "bytes") ?? 100));
            runs.AddRange(((Contender[])[games, signalR, socketIO, floor, brotli]).Select(who => (work, who, Snake(rooms, viewers))));
        }
        runs.Add((Report.SmallCrowd, games, Snake(1, 200)));
        runs.Add((Report.FewArenas, games, Snake(50, 4)));
        runs.Add((Report.FewArenas, new GamesContender("Games, solver's queue full", "shared", isSolving: true), Snake(50, 4)));
        runs.AddRange([(Report.Idle, games, Workloads.Idle), (Report.Idle, signalR, Workloads.Idle)]);
        runs.AddRange([(Report.Moves, games, Workloads.Connect4), (Report.Moves, signalR, Workloads.Connect4)]);
        runs.AddRange([(Report.Pages, new History(10_000), History.Pages), (Report.Pages, new History(1_000_000), History.Pages)]);
        runs.Add((Report.Delay, new Delays("One machine, SQLite", inCluster: false, across: false), Delays.Move));
        runs.Add((Report.Delay, new Delays(Report.OneNode, inCluster: true, across: false), Delays.Move));
        runs.Add((Report.Delay, new Delays(Report.TwoNodes, inCluster: true, across: true), Delays.Move));
        Solving[] sets = [new("L1_R2", 0, 100), new("L1_R3", 0, 20)];
        foreach (var set in sets.Where(set => File.Exists(set.File))) runs.Add((Report.Solver, set, _ => set.Run()));
        if (!File.Exists(sets[0].File)) await Console.Error.WriteLineAsync($"{sets[0].File} is absent, so the solver is skipped.");

        for (var round = 1; round <= rounds; round++)
        {
            foreach (var (work, who, run) in runs.Where(run => System.Text.RegularExpressions.Regex.IsMatch($"{run.Work}: {run.Who.Name}", pattern)))
            {
                var figures = await run(who);
                report.Add(work, who.Name, figures);
                await Console.Error.WriteLineAsync($"Round {round}, {work}, {who.Name}: {string.Join(", ", figures.Select(figure => $"{figure.Value:0.#} {figure.Key}"))}");
            }
            foreach (var (encoder, figures) in Encoders.Compare()) report.Add(Report.Delta, encoder, figures);
        }
        History.CleanUp();
        report.Print();
    }

    static Func<Contender, Task<Figures>> Snake(int rooms, int viewers) => who => Workloads.Snake(who, rooms, viewers);
}
