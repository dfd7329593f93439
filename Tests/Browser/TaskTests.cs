using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Games.Tests.Browser;

/// <summary>Runs the real tasks on a copy of the checkout. They build, so nothing else runs beside them.</summary>
[CollectionDefinition(DisableParallelization = true)]
[Collection(typeof(TaskTests))]
[Trait("Category", "Slow")]
public sealed class TaskTests : IDisposable
{
    const string Template = "Features/Shared/TurnGames/PlayerActions.cshtml";

    static readonly TimeSpan BuildTime = CheckoutCopy.BuildTime;

    // The analysers take much of a build's time, and have seen this code already.
    static readonly Dictionary<string, string?> WithoutAnalysers = new() { ["RunAnalyzers"] = "false" };

    readonly CheckoutCopy copy = new();

    [Fact(Timeout = TimeLimits.SlowMs)]
    public async Task Task_run_serves_a_whole_game_from_one_file()
    {
        using var run = Start("run", "http://127.0.0.1:0");
        var server = new Address(await ServerProcess.AddressOf(run, BuildTime));
        await using var red = await Person.Arrive(server, "Zoe\u0308");
        await using var yellow = await Person.Arrive(server, "yellow", await red.StartGame());
        await yellow.Join();

        foreach (var (ply, move) in Duel.RedWins.Index())
        {
            var player = ply % 2 == 0 ? red : yellow;
            await player.Sees("Your turn");
            await player.Drop(move - '1');
            await player.Find("#board .disc").Number(ply + 1);
        }

        // The name was composed, so ICU is in the file.
        await yellow.Sees("Zo\u00eb won");
        await ChildProcess.Signal(run.Id, "TERM");
        Assert.Equal(0, await run.ExitCode());
        var built = Directory.GetFileSystemEntries(Path.Combine(copy.Path, "bin"));
        Assert.Equal(["games", "nats-server"], built.Select(Path.GetFileName).Order());
    }

    [Fact(Timeout = TimeLimits.SlowMs)]
    public async Task A_package_serves_a_whole_game_alone_in_an_empty_folder()
    {
        using var elsewhere = new TempFolder();
        var system = OperatingSystem.IsMacOS() ? "osx" : "linux";
        var platform = $"{system}-{RuntimeInformation.OSArchitecture}".ToLowerInvariant();
        var unpack = $"tar -xzf artifacts/packages/*.tar.gz -C '{elsewhere.Path}' --strip-components 1";
        using var package = new ChildProcess(
            copy.Path,
            ["/bin/sh", "-c", $"./task package -- {platform} && {unpack}"],
            WithoutAnalysers
        );
        Assert.True(await package.ExitCode(BuildTime) == 0, package.Output);
        var program = Path.Combine(elsewhere.Path, "games");

        using var alone = new ChildProcess(
            elsewhere.Path,
            [program, "--urls", "http://127.0.0.1:0"],
            new() { ["PATH"] = "", ["DOTNET_ROOT"] = "/nowhere" }
        );

        using var match = await Duel.Start(new Address(await ServerProcess.AddressOf(alone)), Duel.RedWins);
        await match.Red.Finds(match.Path, "You won");
        await match.Red.Finds("/healthz", "\"nats\"");
        var licences = await File.ReadAllTextAsync(Path.Combine(elsewhere.Path, "THIRD-PARTY-LICENCES.txt"));
        Assert.Matches("(?s)Microsoft.NETCore.App.Runtime.*Dapper.*datastar.*nats-server.*Apache License", licences);
        using var version = new ChildProcess(elsewhere.Path, [program, "--version"]);
        Assert.Equal(0, await version.ExitCode());
        Assert.Matches(@"^games \d+\.\d+\.\d+", version.Output);
    }

    [Fact(Timeout = TimeLimits.SlowMs)]
    public async Task Task_live_shows_edit_after_edit_while_the_game_goes_on()
    {
        using var live = Start("live", "http://127.0.0.1:0");
        var server = new Address(await ServerProcess.AddressOf(live, BuildTime));
        using var friend = new Client(server, "friend");
        await using var host = await Person.Arrive(server, "host");
        var game = await host.StartGame();
        await friend.Join(game);
        await host.Drop(3);
        await host.Page.ClickAsync("#dev-panel summary");
        await host.Find("#dev-panel").Says("patch-elements");
        await host.Find("#dev-panel").Says("nickname");

        string[] labels = ["Resign", "Give up", "Concede", "Yield", "Surrender", "Stop"];
        foreach (var (before, after) in labels.Zip(labels.Skip(1)))
        {
            await Edit(Template, $"T(\"{before}\")", $"T(\"{after}\")", () => host.Find("#resign").Says(after));
        }
        await Edit("Features/Connect4/connect4.css", "--board: #2853c9", "--board: #010203", () =>
            host.Find("#board").HasStyle("border-top-color", "rgb(1, 2, 3)")
        );
        await Edit("Assets/Scripts/app.ts", "\nimport ", "\ndocument.body.dataset.edited = \"yes\";\nimport ", () =>
            host.Find("body").HasAttribute("data-edited", "yes")
        );
        await Edit("Features/Connect4/Connect4Feature.cs", "played column", "chose column", () =>
            host.Sees("You chose column 4")
        );

        await friend.Drop(game, 4);
        await host.Sees("friend chose column 5");
        Assert.Single(live.Lines, line => line.Contains("Data folder"));
    }

    [Fact(Timeout = TimeLimits.SlowMs)]
    public async Task Task_live_restarts_the_app_when_an_edit_cannot_be_applied()
    {
        // Without this line the runtime fails to apply a template's second edit: see LiveTemplateBases.cs.
        await copy.Replace("Features/_ViewImports.cshtml", "@using AspNetCoreGeneratedDocument", "");
        using var live = Start("live", $"http://127.0.0.1:{Ports.Free()}");
        using var match = await Duel.Start(new Address(await ServerProcess.AddressOf(live, BuildTime)));

        async Task<bool> Shows(string label)
        {
            Html? page = null;
            await Record.ExceptionAsync(async () => page = await match.Red.Open(match.Path));
            return page?.TextOf("#resign") == label;
        }

        await copy.Replace(Template, "T(\"Resign\")", "T(\"Give up\")");
        await Wait.Until(() => Shows("Give up"), patience: BuildTime);
        await copy.Replace(Template, "T(\"Give up\")", "T(\"Concede\")");
        await Wait.Until(() => Shows("Concede"), patience: BuildTime);
    }

    public void Dispose() => copy.Dispose();

    ChildProcess Start(string task, string url) =>
        new(copy.Path, ["/bin/sh", "task", task, "--", "--urls", url], WithoutAnalysers);

    async Task Edit(string file, string before, string after, Func<Task> shown)
    {
        var watch = Stopwatch.StartNew();
        await copy.Replace(file, before, after);
        await shown();
        Soak.Soak.Note($"{file} showed after {watch.Elapsed.TotalSeconds:0.0} s");
    }
}
