using System.Text.RegularExpressions;
using Games.Benchmarks.Peers;

namespace Games.Benchmarks;

/// <summary>
/// <c>task bench</c>: runs <c>bin/games</c> and each peer in turn, each in a new process on loopback. Without arguments
/// it makes the main runs once. Otherwise they are the number of rounds and a pattern for the runs, <c>lag</c> or <c>restart</c>.
/// <c>BENCH_BASELINE</c> names an earlier build to measure beside it. The same program is also three of the peers.
/// </summary>
internal static partial class Bench
{
    static async Task Main(string[] args)
    {
        var report = new Report();
        switch (args)
        {
            case ["signalr", .. var signalR]:
                await SignalRPeer.Run(signalR);
                break;
            case ["blazor", .. var blazor]:
                await Blazor.BlazorPeer.Run(blazor);
                break;
            case ["restart"]:
                await Restarts.Show();
                break;
            case ["floor", .. var floor]:
                FloorPeer.Run(floor);
                break;
            case ["lag"]:
                await Lag.Measure(Builds());
                break;
            case []:
                await Measure(MainRuns(), pattern: "", rounds: 1, report);
                break;
            default:
                var pattern = args.ElementAtOrDefault(1) ?? "";
                await Measure(MainRuns().Concat(OtherRuns(report)), pattern, rounds: int.Parse(args[0], null), report);
                break;
        }
    }

    static async Task Measure(IEnumerable<Run> allRuns, string pattern, int rounds, Report report)
    {
        var runs = allRuns.Where(run => IsWanted(run.Work, run.Who)).ToList();
        var inWholeGames = Array.FindAll(WithMoves(), who => IsWanted(Report.WholeGames, who));
        for (var round = 1; round <= rounds; round++)
        {
            foreach (var (work, who, measure) in runs)
            {
                Record(round, work, who, await measure(who));
            }

            await Connect4Load.MeasureInTurns(inWholeGames, (who, figures) =>
                Record(round, Report.WholeGames, who, figures)
            );

            foreach (var (encoder, figures) in Encoders.Compare())
            {
                report.Add("One delta", encoder, figures);
            }
        }
        History.CleanUp();
        report.Print();

        bool IsWanted(string work, Contender who) => Regex.IsMatch($"{work}: {who.Name}", pattern);

        void Record(int round, string work, Contender who, Figures figures)
        {
            report.Add(work, who.Name, figures);
            Console.Error.WriteLine($"Round {round}, {work}, {who.Name}: {figures}");
        }
    }

    static GamesContender WithLimits(GamesContender build) =>
        new(build.Name, "shared", build.Program) { KeepsLimits = true };

    static GamesContender[] Builds()
    {
        var games = new GamesContender("Games", "shared");
        var baseline = Environment.GetEnvironmentVariable("BENCH_BASELINE");
        return baseline is null ? [games] : [games, new GamesContender("Baseline", "shared", baseline)];
    }

    static Contender[] WithMoves() =>
        [
            .. Builds(),
            new BlazorContender(BlazorContender.Default, compresses: true),
            new BlazorContender(BlazorContender.Uncompressed, compresses: false),
            new SignalRContender(),
        ];

    static IEnumerable<Run> MainRuns()
    {
        Contender[] all = [.. WithMoves(), new SocketIOContender()];
        return
        [
            .. all.Select(who => new Run(Report.Crowd, who, Snake(rooms: 1, viewers: 2000))),
            .. all.Select(who => new Run(Report.Arenas, who, Snake(rooms: 500, viewers: 4))),
            .. WithMoves().Select(who => new Run(Report.Idle, who, FanOut.Idle)),
        ];
    }

    static List<Run> OtherRuns(Report report)
    {
        var games = Builds()[0];
        var solving = new GamesContender("Games, solver's queue full", "shared", isSolving: true);
        List<Run> runs =
        [
            new(Report.Crowd, FloorFor(Report.Crowd), Snake(rooms: 1, viewers: 2000)),
            new(Report.Arenas, FloorFor(Report.Arenas), Snake(rooms: 500, viewers: 4)),
            new(
                Report.Crowd,
                new GamesContender("Games, six languages", "shared")
                {
                    Languages = ["en", "de", "es", "pt", "ja", "ar"],
                },
                Snake(rooms: 1, viewers: 2000)
            ),
            new(Report.Crowd, new GamesContender("Games, brotli", "brotli"), Snake(rooms: 1, viewers: 2000)),
            new("50 arenas × 4 viewers", games, Snake(rooms: 50, viewers: 4)),
            new("50 arenas × 4 viewers", solving, Snake(rooms: 50, viewers: 4)),
            new("A mixed evening", games, Evening.Measure),
            .. Builds().Concat(Package()).Select(who => new Run("At rest", WithLimits(who), AtRest.Measure)),
            new(
                StarterStart.Work,
                new StarterStart("As dotnet run builds it", StarterStart.AsBuilt),
                StarterStart.Measure
            ),
            new(StarterStart.Work, new StarterStart("Published", StarterStart.AsPublished), StarterStart.Measure),
            new("Pages", new History(10_000), History.Pages),
            new("Pages", new History(1_000_000), History.Pages),
            new(Report.Delay, new Delays(Report.OneMachine, inCluster: false, across: false), Delays.Move),
            new(Report.Delay, new Delays(Report.OneNode, inCluster: true, across: false), Delays.Move),
            new(Report.Delay, new Delays("Cluster, across nodes", inCluster: true, across: true), Delays.Move),
            new("A puzzle's reply", games, PuzzleReplies.Measure),
            new("Beside a greedy guest", games, GreedyGuest.Measure),
            new("Level 5 from balanced openings", games, BalancedReplies.Measure),
            new(ScriptedTournament.Small, games, who => ScriptedTournament.Measure(who, players: 100)),
            new(ScriptedTournament.Large, games, who => ScriptedTournament.Measure(who, players: 1000)),
            new(Recovery.Work, new Recovery(postgres: null), Recovery.Moves),
            new(Recovery.Work, new Recovery(LocalPostgres.ConnectionString), RecoverOnPostgres),
            .. SolverRuns(),
        ];
        AddPairingRun(runs);
        return runs;

        FloorContender FloorFor(string work) => new(() => (int)(report.Median(work, games.Name, "bytes") ?? 100));
    }

    // Its code is with the tests of tournaments, and goes when they are deleted.
    static partial void AddPairingRun(List<Run> runs);

    static GamesContender[] Package() =>
        AtRest.UnpackPackage() is { } program ? [new GamesContender("Games, package", "shared", program)] : [];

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
                yield return new Run("Solver", set, _ => set.Run());
            }
            else
            {
                Console.Error.WriteLine($"{set.File} is absent, so it is skipped.");
            }
        }
    }

    static Func<Contender, Task<Figures>> Snake(int rooms, int viewers) => who => FanOut.Ticking(who, rooms, viewers);

    sealed record Run(string Work, Contender Who, Func<Contender, Task<Figures>> Measure);
}
