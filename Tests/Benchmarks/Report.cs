namespace Games.Benchmarks;

/// <summary>One run's results, by unit.</summary>
internal sealed class Figures : Dictionary<string, double>;

/// <summary>Prints medians with their range, and each target, as Markdown for docs/performance.md.</summary>
internal sealed class Report
{
    public const string Crowd = "1 arena × 2,000 viewers";
    public const string Arenas = "500 arenas × 4 viewers";
    public const string SmallCrowd = "1 arena × 200 viewers";
    public const string FewArenas = "50 arenas × 4 viewers";
    public const string Idle = "15,000 idle viewers";
    public const string Moves = "1,000 Connect 4 games";
    public const string Delta = "One delta";
    public const string Pages = "Pages";
    public const string Solver = "Solver";
    public const string Delay = "Move to opponent";
    public const string OneNode = "Cluster, same node";
    public const string TwoNodes = "Cluster, across nodes";

    readonly List<(string Work, string Who, Figures Figures)> runs = [];

    public void Add(string work, string who, Figures figures) => runs.Add((work, who, figures));

    public double? Median(string work, string who, string unit) =>
        Values(work, who, unit) is { Count: > 0 } values ? Workloads.Percentile(values, 0.5) : null;

    public void Print()
    {
        foreach (var table in runs.GroupBy(run => string.Join(" | ", run.Figures.Keys)))
        {
            var units = table.First().Figures.Keys;
            Console.WriteLine($"\n| Work | Who | {table.Key} |");
            Console.WriteLine($"|---|---|{string.Concat(units.Select(_ => "---|"))}");
            foreach (var (work, who) in table.Select(run => (run.Work, run.Who)).Distinct())
            {
                var cells = units.Select(unit => Spread(work, who, unit));
                Console.WriteLine($"| {work} | {who} | {string.Join(" | ", cells)} |");
            }
        }

        Console.WriteLine("\n| Target | Limit | Measured | |\n|---|---|---|---|");
        foreach (var (work, share) in ((string, double)[])[(Crowd, 0.7), (Arenas, 1.0)])
        {
            AtMost($"{work}: CPU against the better peer", share, Ours(work, "µs") / BetterPeer(work, "µs"));
            AtMost($"{work}: bytes against the better peer", 1, Ours(work, "bytes") / BetterPeer(work, "bytes"));
            AtLeast($"{work}: `brotli`'s CPU against ours", 5, Median(work, "Games, brotli", "µs") / Ours(work, "µs"));
        }
        AtMost($"{Crowd}: CPU against the bare socket", 1.7, Ours(Crowd, "µs") / Median(Crowd, "Bare socket", "µs"));
        AtMost($"{Arenas}: lateness, p99", 20, Ours(Arenas, "ms late, p99"), " ms");
        AtMost(
            $"{Idle}: memory against SignalR",
            0.6,
            Ours(Idle, "KB a viewer") / Median(Idle, "SignalR", "KB a viewer")
        );
        AtLeast(
            $"{Moves}: moves against SignalR",
            2,
            Ours(Moves, "moves a second") / Median(Moves, "SignalR", "moves a second")
        );
        AtMost("Ten times the viewers: CPU for each update", 1.5, Ours(Crowd, "µs") / Ours(SmallCrowd, "µs"));
        AtMost("Ten times the rooms: CPU for each update", 1.5, Ours(Arenas, "µs") / Ours(FewArenas, "µs"));
        foreach (var page in (string[])["lobby", "profile", "leaderboard"])
        {
            AtMost(
                $"A million games against ten thousand: {page}",
                2,
                Median(Pages, "1,000,000 games", $"ms, {page}") / Median(Pages, "10,000 games", $"ms, {page}")
            );
        }
        AtMost(
            "A move across nodes against one on the same node",
            2,
            Median(Delay, TwoNodes, "ms, p50") / Median(Delay, OneNode, "ms, p50")
        );
    }

    static void AtMost(string target, double limit, double? measured, string unit = "×") =>
        Judge(target, $"at most {limit}{unit}", measured, unit, measured <= limit);

    static void AtLeast(string target, double limit, double? measured) =>
        Judge(target, $"at least {limit}×", measured, "×", measured >= limit);

    static void Judge(string target, string limit, double? measured, string unit, bool isMet)
    {
        if (measured is not null)
        {
            Console.WriteLine($"| {target} | {limit} | {measured:0.00}{unit} | {(isMet ? "met" : "**missed**")} |");
        }
    }

    double? Ours(string work, string unit) => Median(work, "Games", unit);

    double? BetterPeer(string work, string unit) =>
        ((double?[])[Median(work, "SignalR", unit), Median(work, "Socket.IO", unit)]).Min();

    List<double> Values(string work, string who, string unit) =>
        [.. runs.Where(run => (run.Work, run.Who) == (work, who)).Select(run => run.Figures[unit])];

    string Spread(string work, string who, string unit)
    {
        var values = Values(work, who, unit);
        static string Show(double? value) =>
            value switch
            {
                < 2 => $"{value:0.00}",
                < 100 => $"{value:0.0}",
                _ => $"{value:#,0}",
            };

        return $"{Show(Median(work, who, unit))} ({Show(values.Min())}–{Show(values.Max())})";
    }
}
