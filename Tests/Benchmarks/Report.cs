namespace Games.Benchmarks;

/// <summary>One run's results, by unit.</summary>
internal sealed class Figures : Dictionary<string, double>
{
    public override string ToString() => string.Join(", ", this.Select(figure => $"{figure.Value:0.##} {figure.Key}"));
}

/// <summary>Prints medians with their range, and how ours compare, as Markdown for docs/performance.md.</summary>
internal sealed class Report
{
    public const string Crowd = "1 arena × 2,000 viewers";
    public const string Arenas = "500 arenas × 4 viewers";
    public const string Idle = "Idle viewers";
    public const string WholeGames = "Whole games";
    public const string Delay = "Move to opponent";
    public const string OneMachine = "One machine, SQLite";
    public const string OneNode = "Cluster, same node";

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

        Console.WriteLine(
            "\n| Work | Figure | Ours against Blazor | The better Blazor | The better of the others | The baseline |\n|---|---|---|---|---|---|"
        );
        foreach (var work in (string[])[Crowd, Arenas])
        {
            Compare(work, "µs");
            Compare(work, "bytes");
            Compare(work, "ms late, p99");
        }
        Compare(Idle, "KB a viewer");
        Compare(WholeGames, "µs");
    }

    void Compare(string work, string unit)
    {
        if (Median(work, "Games", unit) is not { } ours)
        {
            return;
        }
        string[][] peers =
        [
            [BlazorContender.Default],
            [BlazorContender.Default, BlazorContender.Uncompressed],
            ["SignalR", "Socket.IO"],
            ["Baseline"],
        ];
        var ratios = peers.Select(names => $"{ours / names.Min(name => Median(work, name, unit)):0.00×}");
        Console.WriteLine($"| {work} | {unit} | {string.Join(" | ", ratios)} |");
    }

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
