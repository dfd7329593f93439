using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Threading.Channels;

namespace Games.Tests.Support;

/// <summary>
/// A loopback TCP proxy that puts a server far away. Bytes keep their order, as they do on a real link.
/// </summary>
internal sealed class DelayingProxy : IServer, IDisposable
{
    readonly TcpListener listener = new(IPAddress.Loopback, 0);
    readonly CancellationTokenSource closed = new();
    readonly Random random = new(1);
    readonly int targetPort;
    readonly int roundTripMs;
    readonly int jitterMs;

    /// <param name="jitterMs">Each direction's delay varies evenly over a range this wide.</param>
    public DelayingProxy(int targetPort, int roundTripMs, int jitterMs = 0)
    {
        this.targetPort = targetPort;
        this.roundTripMs = roundTripMs;
        this.jitterMs = jitterMs;
        listener.Start();
        _ = Accept(closed.Token);
    }

    public Uri Url => new($"http://{listener.LocalEndpoint}");

    public void Dispose()
    {
        closed.Cancel();
        closed.Dispose();
        listener.Dispose();
    }

    async Task Accept(CancellationToken cut)
    {
        while (true)
        {
            var browser = await listener.AcceptTcpClientAsync(cut);
            _ = Serve(browser, cut);
        }
    }

    async Task Serve(TcpClient browser, CancellationToken cut)
    {
        using var server = new TcpClient { NoDelay = true };
        using (browser)
        {
            browser.NoDelay = true;
            await server.ConnectAsync(IPAddress.Loopback, targetPort, cut);
            var requests = CopyLate(browser.GetStream(), server.GetStream(), cut);
            var answers = CopyLate(server.GetStream(), browser.GetStream(), cut);
            await Task.WhenAny(requests, answers);
        }
    }

    async Task CopyLate(Stream from, Stream to, CancellationToken cut)
    {
        var underWay = Channel.CreateUnbounded<Chunk>();
        _ = ReadAll(from, underWay.Writer, cut);
        await foreach (var chunk in underWay.Reader.ReadAllAsync(cut))
        {
            var left = chunk.Delay - Stopwatch.GetElapsedTime(chunk.ReadAt);
            if (left > TimeSpan.Zero)
            {
                await Task.Delay(left, cut);
            }
            await to.WriteAsync(chunk.Bytes, cut);
        }
    }

    async Task ReadAll(Stream from, ChannelWriter<Chunk> underWay, CancellationToken cut)
    {
        try
        {
            var buffer = new byte[64 * 1024];
            var count = await from.ReadAsync(buffer, cut);
            while (count > 0)
            {
                underWay.TryWrite(new Chunk(buffer[..count], Stopwatch.GetTimestamp(), NextDelay()));
                count = await from.ReadAsync(buffer, cut);
            }
        }
        finally
        {
            underWay.Complete();
        }
    }

    TimeSpan NextDelay()
    {
        lock (random)
        {
            return TimeSpan.FromMilliseconds(roundTripMs / 2.0 + (random.NextDouble() - 0.5) * jitterMs);
        }
    }

    sealed record Chunk(byte[] Bytes, long ReadAt, TimeSpan Delay);
}
