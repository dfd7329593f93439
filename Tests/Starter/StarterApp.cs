using System.Text.RegularExpressions;

namespace Games.Tests.Starter;

/// <summary>An app made from the packed template, outside the checkout, with a template store of its own.</summary>
internal sealed class StarterApp(string name) : IServer, IDisposable
{
    public static readonly TimeSpan BuildTime = TimeSpan.FromMinutes(8);

    static readonly Lazy<Task> Packed = new(() => Run(Repository.Root, "scripts/pack"));

    readonly TempFolder temp = new();

    public Uri Url { get; } = new($"http://127.0.0.1:{Ports.Free()}");

    public string Folder => Path.Combine(temp.Path, name);

    public static async Task<StarterApp> Make(string name = "Poker")
    {
        Repository.NeedUnix();
        await Packed.Value;
        var app = new StarterApp(name);
        await Run(
            app.temp.Path,
            $"""
            dotnet new install "$GAMES"/artifacts/packages/LivePages.Templates.*.nupkg --debug:custom-hive "$PWD/hive"
            dotnet new livepages -n {name} --debug:custom-hive "$PWD/hive"
            """
        );
        return app;
    }

    public Task<string> Run(string script) => Run(Folder, script);

    public async Task<ChildProcess> Serve(params string[] command)
    {
        var process = new ChildProcess(Folder, [.. command, "--urls", Url.OriginalString], Variables());
        await process.Prints("Data folder", BuildTime);
        return process;
    }

    /// <summary>Does what a page of the manual says: it runs each bash block, and writes or edits each named file.</summary>
    public async Task Follow(string text)
    {
        foreach (Match block in Regex.Matches(text, @"(?s)\n(?:`(?<file>\S+)`\n\n)?```(?<kind>\w+)\n(?<code>.*?)```"))
        {
            var file = block.Groups["file"].Value;
            var code = block.Groups["code"].Value;
            switch (block.Groups["kind"].Value)
            {
                case "bash":
                    await Run(code);
                    break;
                case "diff":
                    Replace(file, LinesOf(code, except: '+'), LinesOf(code, except: '-'));
                    break;
                case "csharp" or "razor" or "sql":
                    var path = Path.Combine(Folder, file);
                    Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                    await File.WriteAllTextAsync(path, code);
                    break;
            }
        }
    }

    public void Replace(string file, string before, string after)
    {
        var path = Path.Combine(Folder, file);
        var text = File.ReadAllText(path);
        Assert.Contains(before, text);
        File.WriteAllText(path, text.Replace(before, after));
    }

    public void Dispose() => temp.Dispose();

    static string LinesOf(string diff, char except) =>
        string.Join('\n', diff.TrimEnd('\n').Split('\n').Where(line => line[0] != except).Select(line => line[1..]));

    static async Task<string> Run(string folder, string script)
    {
        using var shell = new ChildProcess(folder, ["/bin/sh", "-ec", script], Variables());
        Assert.True(await shell.ExitCode(BuildTime) == 0, shell.Output);
        return shell.Output;
    }

    static Dictionary<string, string?> Variables() =>
        new() { ["GAMES"] = Repository.Root, ["MSBUILDDISABLENODEREUSE"] = "1" };
}
