using System.Globalization;
using System.Text.RegularExpressions;

namespace Games.Tests.Support;

/// <summary>The app as a process of its own, for tests that kill it, signal it or read what it prints.</summary>
internal sealed class ServerProcess : IServer, IDisposable
{
    readonly TempFolder folder = new();

    public Uri Url { get; private set; } = new($"http://127.0.0.1:{Ports.Free()}");
    public ChildProcess Process { get; private set; } = null!;
    public string Folder => folder.Path;
    public int NatsId
    {
        get
        {
            var line = Regex.Match(Process.Output, @"nats-server as process (\d+)");
            return int.Parse(line.Groups[1].Value, CultureInfo.InvariantCulture);
        }
    }

    public static string[] Command { get; } =
        Soak.Soak.IsFull
            ? [Path.Combine(Repository.Root, "bin", "games")]
            :
            [
                Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
                Path.Combine(AppContext.BaseDirectory, "games.dll"),
            ];

    public static async Task<ServerProcess> Start()
    {
        var server = new ServerProcess();
        await server.Run();
        return server;
    }

    /// <summary>
    /// Runs one of the program's commands to its end, checks its exit code, and gives what it printed.
    /// </summary>
    public static async Task<string> RunCommand(string folder, int exitCode, params string[] arguments)
    {
        using var command = new ChildProcess(folder, [.. Command, .. arguments]);
        var actual = await command.ExitCode();
        Assert.True(actual == exitCode, $"It exited with {actual}: {command.Output}");
        return command.Output;
    }

    /// <summary>The address that a starting server prints.</summary>
    public static async Task<Uri> AddressOf(ChildProcess process, TimeSpan? patience = null)
    {
        await process.Prints("Data folder", patience);
        return new Uri(Regex.Match(process.Output, @"Open (http://[^/]+)").Groups[1].Value);
    }

    /// <summary>Starts it, or starts it again on the same port and data.</summary>
    public async Task Run(params string[] flags)
    {
        // So that a limit on file size makes writes fail, as a full disk does, instead of killing the process.
        string[] shell = OperatingSystem.IsWindows() ? [] : ["/bin/sh", "-c", "trap '' XFSZ; exec \"$@\"", "sh"];
        Process?.Dispose();
        string[] standard = ["--urls", $"http://127.0.0.1:{Url.Port}", "--Limits:Enabled", "false"];
        Process = new ChildProcess(Folder, [.. shell, .. Command, .. standard, .. Repository.Flags, .. flags]);
        Url = await AddressOf(Process);
    }

    public void Dispose()
    {
        Process.Dispose();
        folder.Dispose();
    }
}
