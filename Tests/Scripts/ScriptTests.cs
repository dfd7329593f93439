namespace Games.Tests.Scripts;

/// <summary>Runs the tests of the browser's pure functions, which lie beside this file, in Node.</summary>
public class ScriptTests
{
    static readonly string Folder = Path.Combine(Repository.Root, "Tests", "Scripts");

    public static TheoryData<string> Files =>
        [.. Directory.GetFiles(Folder, "*.test.ts").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Files))]
    public async Task A_scripts_own_tests_pass(string file)
    {
        using var output = new TempFolder();
        const string bundleAndRun = """
            const [source, outfile] = process.argv.slice(1);
            require("esbuild").buildSync({ entryPoints: [source], outfile, bundle: true, platform: "node" });
            require(outfile);
            """;
        string[] files = [Path.Combine(Folder, file), Path.Combine(output.Path, "test.cjs")];

        using var node = new ChildProcess(
            Repository.Root,
            ["node", "--test-reporter=tap", "--eval", bundleAndRun, .. files]
        );

        Assert.True(await node.ExitCode() == 0, node.Output);
        Assert.Matches(@"# pass [1-9]", node.Output);
    }
}
