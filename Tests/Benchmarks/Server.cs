using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace Games.Benchmarks;

/// <summary>A contender's process, with its <c>nats-server</c> if it has one, and the connections to it.</summary>
internal sealed class Server : IAsyncDisposable
{
    readonly DirectoryInfo folder;
    readonly List<Process> processes;
    readonly CancellationTokenSource ended = new();
    long bytesReceived;

    Server(DirectoryInfo folder, List<Process> processes, int port)
    {
        this.folder = folder;
        this.processes = processes;
        Port = port;
        var handler = new SocketsHttpHandler
        {
            UseCookies = false,
            AllowAutoRedirect = false,
            UseProxy = false,
            // A stream that is closed has no end to wait for.
            MaxResponseDrainSize = 0,
            ConnectCallback = async (to, _) => await Connect(to.DnsEndPoint.Port),
        };
        Http = new HttpClient(handler) { BaseAddress = new Uri($"http://127.0.0.1:{port}") };
    }

    public int Port { get; }
    public HttpClient Http { get; }
    public CancellationToken Ended => ended.Token;

    /// <summary>Everything above TCP, so framing counts too.</summary>
    public long BytesReceived => Interlocked.Read(ref bytesReceived);

    public TimeSpan Cpu => TimeSpan.FromTicks(Fresh().Sum(process => process.TotalProcessorTime.Ticks));

    public long Memory => Fresh().Sum(process => process.WorkingSet64);

    /// <summary>How long ago its program was started.</summary>
    public TimeSpan Age => Stopwatch.GetElapsedTime(StartedAt);

    long StartedAt { get; init; }

    /// <summary>Starts a program in an empty folder, and waits until it prints its address.</summary>
    public static Task<Server> Start(params string[] command) =>
        StartIn(Directory.CreateTempSubdirectory("games-bench-"), command);

    public async Task Kill()
    {
        processes[0].Kill();
        await Task.WhenAll(processes.Select(process => process.WaitForExitAsync()));
    }

    /// <summary>After <see cref="Kill"/>: the same program, on the same data.</summary>
    public Task<Server> StartAgain() =>
        StartIn(folder, [processes[0].StartInfo.FileName, .. processes[0].StartInfo.ArgumentList]);

    static async Task<Server> StartIn(DirectoryInfo folder, string[] command)
    {
        await File.WriteAllTextAsync(Path.Combine(folder.FullName, Round.File), Round.Json);
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardOutput = true,
        };
        var startedAt = Stopwatch.GetTimestamp();
        List<Process> processes = [Process.Start(start)!];
        var output = processes[0].StandardOutput;
        while (true)
        {
            var line = await output.ReadLineAsync();
            if (line is null)
            {
                throw new InvalidOperationException($"{command[0]} ended before it was ready.");
            }

            var nats = Regex.Match(line, @"nats-server as process (\d+)");
            if (nats.Success)
            {
                processes.Add(Process.GetProcessById(int.Parse(nats.Groups[1].Value, null)));
            }

            var address = Regex.Match(line, @"Open http://127.0.0.1:(\d+)");
            if (address.Success)
            {
                _ = output.ReadToEndAsync();
                return new Server(folder, processes, int.Parse(address.Groups[1].Value, null))
                {
                    StartedAt = startedAt,
                };
            }
        }
    }

    public async Task<Stream> Connect(int? port = null)
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        await socket.ConnectAsync(IPAddress.Loopback, port ?? Port);
        return new CountedStream(socket, this);
    }

    public async ValueTask DisposeAsync()
    {
        // The cluster's script must live to stop its parts.
        if (processes[0].StartInfo.FileName == "env")
        {
            Process.Start("/bin/sh", ["-c", $"kill -TERM {processes[0].Id}"]).Dispose();
        }
        else
        {
            processes[0].Kill();
        }

        foreach (var process in processes)
        {
            await process.WaitForExitAsync();
        }

        await ended.CancelAsync();
        ended.Dispose();
        Http.Dispose();
        if (Directory.Exists(folder.FullName))
        {
            folder.Delete(recursive: true);
        }
        // So that the next run does not pay for this one's clients.
        GC.Collect();
    }

    List<Process> Fresh()
    {
        processes.ForEach(process => process.Refresh());
        return processes;
    }

    sealed class CountedStream(Socket socket, Server server) : NetworkStream(socket, ownsSocket: true)
    {
        public override async ValueTask<int> ReadAsync(
            Memory<byte> buffer,
            CancellationToken cancellationToken = default
        )
        {
            var count = await base.ReadAsync(buffer, cancellationToken);
            Interlocked.Add(ref server.bytesReceived, count);
            return count;
        }
    }
}
