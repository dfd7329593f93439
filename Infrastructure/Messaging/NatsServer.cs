using System.Diagnostics;
using System.Text.Json;

namespace LivePages;

/// <summary>
/// NATS has no in-process server for .NET, so this runs <c>nats-server</c> as a child: on loopback, on a free port,
/// behind a random token, and restarted if it dies or hangs.
/// </summary>
internal sealed class NatsServer : IDisposable
{
    // The token comes by environment variable, since anyone on the machine can read a command line.
    const string Configuration = """
        listen: "127.0.0.1:-1"
        ports_file_dir: "."
        authorization { token: $NATS_TOKEN }
        jetstream { store_dir: "." }
        """;

    readonly string program;
    readonly string folder;
    readonly ILogger log;
    readonly Lock gate = new();
    Process child;
    bool stopped;

    public NatsServer(string program, string folder, ILogger<NatsServer> log)
    {
        this.program = program;
        this.folder = folder;
        this.log = log;
        Directory.CreateDirectory(folder);
        File.WriteAllText(Path.Combine(folder, "nats.conf"), Configuration);
        child = Start();
        _ = KeepAlive();
    }

    /// <summary>Starts with letters, because NATS would read a leading digit as a number.</summary>
    public string Token { get; } = $"token{Values.NewId(32)}";

    public int Port { get; private set; }

    public int ProcessId => child.Id;

    /// <summary>Looks beside this program, in <c>.tools</c>, then on PATH.</summary>
    public static string? Find()
    {
        var onPath = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string[] folders = [AppContext.BaseDirectory, ".tools", .. onPath];
        var name = OperatingSystem.IsWindows() ? "nats-server.exe" : "nats-server";
        return folders.Select(folder => Path.GetFullPath(Path.Combine(folder, name))).FirstOrDefault(File.Exists);
    }

    /// <summary>
    /// Ends a server that hangs, unless another has taken its place already. A new one is then started.
    /// </summary>
    public void Replace(int processId)
    {
        lock (gate)
        {
            if (!stopped && child.Id == processId)
            {
                child.Kill();
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            stopped = true;
            TiedProcess.Stop(child);
        }
    }

    Process Start()
    {
        foreach (var stale in Directory.GetFiles(folder, "*.ports"))
        {
            File.Delete(stale);
        }

        var start = new ProcessStartInfo(program, ["--config", "nats.conf"])
        {
            WorkingDirectory = folder,
            Environment = { ["NATS_TOKEN"] = Token },
        };
        var lastWords = "it did not open a port";
        var process = TiedProcess.Start(start, line => lastWords = line);

        var waited = Stopwatch.StartNew();
        while (waited.Elapsed.TotalSeconds < 10)
        {
            var hasExited = process.WaitForExit(10);
            if (hasExited)
            {
                break;
            }

            if (ReadPort() is not { } port)
            {
                continue;
            }

            Port = port;
            return process;
        }
        TiedProcess.Stop(process);
        throw new StartupException($"{program} did not start (see the setting Nats:ServerPath): {lastWords}");
    }

    int? ReadPort()
    {
        try
        {
            if (Directory.GetFiles(folder, "*.ports") is not [var file])
            {
                return null;
            }

            using var ports = JsonDocument.Parse(File.ReadAllText(file));
            return new Uri(ports.RootElement.GetProperty("nats")[0].GetString()!).Port;
        }
        catch (Exception error) when (error is JsonException or IOException)
        {
            // The file is still being written.
            return null;
        }
    }

    async Task KeepAlive()
    {
        while (true)
        {
            await child.WaitForExitAsync();
            await Task.Delay(500);
            lock (gate)
            {
                if (stopped)
                {
                    return;
                }

                try
                {
                    TiedProcess.Stop(child);
                    child = Start();
                    log.LogWarning("nats-server stopped, and was started again");
                }
                catch (Exception error)
                {
                    log.LogWarning("nats-server stopped, and could not be started again: {Reason}", error.Message);
                }
            }
        }
    }
}
