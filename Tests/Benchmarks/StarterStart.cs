using System.Diagnostics;

namespace Games.Benchmarks;

/// <summary>The starter, made from the template, from its start on an empty data folder to its first page.</summary>
/// <param name="build">The command that writes its program to <c>bin/server</c>.</param>
internal sealed class StarterStart(string name, string build) : Contender(name)
{
    public const string Work = "The starter's start";
    public const string AsBuilt = "dotnet build Poker.csproj";
    public const string AsPublished =
        "dotnet publish Poker.csproj --use-current-runtime --self-contained -p:PublishReadyToRun=true";

    string? program;

    public static async Task<Figures> Measure(Contender who)
    {
        List<double> times = [];
        for (var start = 0; start < 9; start++)
        {
            await using var server = await who.Start(rooms: 0);
            await server.Http.GetStringAsync("/");
            times.Add(server.Age.TotalMilliseconds);
        }
        return new() { ["ms to the first page"] = Workloads.Percentile(times, 0.5) };
    }

    public override Task<Server> Start(int rooms)
    {
        program ??= Make();
        return Server.Start(program, "--urls", "http://127.0.0.1:0");
    }

    string Make()
    {
        var folder = History.NewFolder();
        var script = $"""
            exec >&2
            scripts/pack
            dotnet new install artifacts/packages/LivePages.Templates.*.nupkg --debug:custom-hive "$0/hive"
            cd "$0"
            dotnet new livepages -n Poker --debug:custom-hive "$0/hive"
            cd Poker
            {build} --output bin/server --verbosity quiet
            """;
        using var shell = Process.Start("/bin/sh", ["-ec", script, folder]);
        shell.WaitForExit();
        if (shell.ExitCode != 0)
        {
            throw new InvalidOperationException("The starter did not build.");
        }
        return Path.Combine(folder, "Poker", "bin", "server", "Poker");
    }
}
