namespace Games.Tests.Browser;

/// <summary>Runs the real tasks on a copy of the checkout. They build, so nothing else runs beside them.</summary>
[CollectionDefinition(DisableParallelization = true)]
[Collection(typeof(TaskTests))]
public sealed class TaskTests : IDisposable
{
    static readonly TimeSpan BuildTime = TimeSpan.FromMinutes(4);
    static readonly string[] NotCopied = [".git", ".tools", ".env", "artifacts", "bin", "data", "node_modules", "Tests"];
    readonly TempFolder copy = new();

    public TaskTests()
    {
        Repository.NeedUnix();
        Assert.SkipWhen(Repository.Tool("task") is null, "Task is not installed. Run ./task download.");
        Copy(new DirectoryInfo(Repository.Root), copy.Path);
        foreach (var shared in (string[])[".tools", "node_modules"])
        {
            Directory.CreateSymbolicLink(Path.Combine(copy.Path, shared), Path.Combine(Repository.Root, shared));
        }
        // So that the packages count as installed, and are left alone.
        File.SetLastWriteTimeUtc(Path.Combine(copy.Path, "package-lock.json"), DateTime.UnixEpoch);
    }

    [Fact]
    public async Task Task_run_serves_a_whole_game_and_so_does_the_package_alone_in_an_empty_folder()
    {
        using var run = Start("run");
        var server = new Address(await ServerProcess.AddressOf(run, BuildTime));
        await using var red = await Person.Arrive(server, "Zoe\u0308");
        await using var yellow = await Person.Arrive(server, "yellow", await red.StartGame());
        await yellow.Join();
        foreach (var (ply, move) in Duel.RedWins.Index())
        {
            await (ply % 2 == 0 ? red : yellow).Sees("Your turn");
            await (ply % 2 == 0 ? red : yellow).Drop(move - '1');
            await (ply % 2 == 0 ? red : yellow).Page.Locator("#board .disc").Number(ply + 1);
        }
        // Composed, so ICU is in the file.
        await yellow.Sees("Zo\u00eb won");

        await ChildProcess.Signal(run.Id, "TERM");
        Assert.Equal(0, await run.ExitCode());

        var bin = Path.Combine(copy.Path, "bin");
        Assert.Equal(["games", "nats-server"], Directory.GetFileSystemEntries(bin).Select(Path.GetFileName).Order());
        using var elsewhere = new TempFolder();
        var platform = $"{(OperatingSystem.IsMacOS() ? "osx" : "linux")}-{System.Runtime.InteropServices.RuntimeInformation.OSArchitecture}".ToLowerInvariant();
        using var package = new ChildProcess(copy.Path, ["/bin/sh", "-c", $"./task package -- {platform} && tar -xzf artifacts/packages/*.tar.gz -C \"$0\" --strip-components 1", elsewhere.Path]);
        Assert.True(await package.ExitCode(BuildTime) == 0, package.Output);
        Assert.Matches("(?s)Microsoft.NETCore.App.Runtime.*Dapper.*datastar.*nats-server.*Apache License", await File.ReadAllTextAsync(Path.Combine(elsewhere.Path, "THIRD-PARTY-LICENCES.txt")));

        using var alone = new ChildProcess(elsewhere.Path, [Path.Combine(elsewhere.Path, "games"), "--urls", "http://127.0.0.1:0"], new() { ["PATH"] = "", ["DOTNET_ROOT"] = "/nowhere" });
        using var match = await Duel.Start(new Address(await ServerProcess.AddressOf(alone)), Duel.RedWins);
        Assert.Contains("You won", (await match.Red.Get(match.Path)).Body);
        Assert.Contains("\"nats\"", (await match.Red.Get("/healthz")).Body);
        using var version = new ChildProcess(elsewhere.Path, [Path.Combine(bin, "games"), "--version"]);
        Assert.Equal(0, await version.ExitCode());
        Assert.Matches(@"^games \d+\.\d+\.\d+", version.Output);
    }

    [Fact]
    public async Task Task_live_shows_edits_to_a_template_to_CSharp_and_to_a_style_while_the_game_goes_on()
    {
        using var live = Start("live");
        var server = new Address(await ServerProcess.AddressOf(live, BuildTime));
        using var friend = new Client(server, "friend");
        await using var host = await Person.Arrive(server, "host");
        var game = await host.StartGame();
        await friend.Join(game);
        await host.Drop(3);
        await host.Page.ClickAsync("#dev-panel summary");
        await host.Page.Locator("#dev-panel").Says("patch-elements");
        await host.Page.Locator("#dev-panel").Says("nickname");

        await Edit("Features/Connect4/PlayerActions.cshtml", ">Resign</button>", ">Give up</button>", () => host.Sees("Give up"));
        await Edit("Features/Connect4/GameView.cs", "played column", "chose column", () => host.Sees("You chose column 4"));
        await Edit("Features/Connect4/connect4.css", "--board: #2853c9", "--board: #010203",
            () => Microsoft.Playwright.Assertions.Expect(host.Page.Locator("#board")).ToHaveCSSAsync("border-top-color", "rgb(1, 2, 3)"));

        await friend.Drop(game, 4);
        await host.Sees("friend chose column 5");
    }

    public void Dispose() => copy.Dispose();

    ChildProcess Start(string task) => new(copy.Path, ["/bin/sh", "task", task, "--", "--urls", "http://127.0.0.1:0"]);

    async Task Edit(string file, string before, string after, Func<Task> shown)
    {
        var path = Path.Combine(copy.Path, file);
        var watch = System.Diagnostics.Stopwatch.StartNew();
        await File.WriteAllTextAsync(path, (await File.ReadAllTextAsync(path)).Replace(before, after));
        await shown();
        TestContext.Current.TestOutputHelper?.WriteLine($"{file} showed after {watch.Elapsed.TotalSeconds:0.0} s");
    }

    static void Copy(DirectoryInfo from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var entry in from.EnumerateFileSystemInfos().Where(entry => !NotCopied.Contains(entry.Name)))
        {
            if (entry is DirectoryInfo folder) Copy(folder, Path.Combine(to, entry.Name));
            else File.Copy(entry.FullName, Path.Combine(to, entry.Name));
        }
    }
}
