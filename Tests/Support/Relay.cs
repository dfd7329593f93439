using System.Net;
using System.Net.Sockets;

namespace Games.Tests.Support;

/// <summary>A loopback TCP proxy that can fail as real ones do.</summary>
internal sealed class Relay : IServer, IDisposable
{
    readonly TcpListener listener = new(IPAddress.Loopback, 0);
    readonly IServer target;
    CancellationTokenSource connections = new();
    volatile bool badGateway;
    int generation;

    public Relay(IServer target)
    {
        this.target = target;
        listener.Start();
        _ = Accept();
    }

    public Uri Url => new($"http://{listener.LocalEndpoint}");

    public bool HasSentBadGateway { get; private set; }

    /// <summary>Cuts every connection, and answers new ones with 502 until <see cref="Mend"/>.</summary>
    public void Break()
    {
        badGateway = true;
        Interlocked.Exchange(ref connections, new()).Cancel();
    }

    public void Mend() => badGateway = false;

    /// <summary>The streams that are open stay open, but never carry another byte.</summary>
    public void Stall() => Interlocked.Increment(ref generation);

    public void Dispose()
    {
        listener.Dispose();
        connections.Cancel();
        connections.Dispose();
    }

    async Task Accept()
    {
        while (true)
        {
            _ = Serve(await listener.AcceptTcpClientAsync(), connections.Token);
        }
    }

    async Task Serve(TcpClient browser, CancellationToken cut)
    {
        using var server = new TcpClient();
        using (browser)
        {
            await server.ConnectAsync(IPAddress.Loopback, target.Url.Port, cut);
            var link = new Link();
            var requests = Copy(browser.GetStream(), server.GetStream(), link, isRequest: true, cut);
            var answers = Copy(server.GetStream(), browser.GetStream(), link, isRequest: false, cut);
            await Task.WhenAny(requests, answers);
        }
    }

    async Task Copy(Stream from, Stream to, Link link, bool isRequest, CancellationToken cut)
    {
        var buffer = new byte[16 * 1024];
        while (true)
        {
            var count = await from.ReadAsync(buffer, cut);
            if (count == 0)
            {
                return;
            }

            if (isRequest && badGateway)
            {
                var answer = "HTTP/1.1 502 Bad Gateway\r\nContent-Length: 0\r\nConnection: close\r\n\r\n"u8.ToArray();
                await from.WriteAsync(answer, cut);
                HasSentBadGateway = true;
                return;
            }
            if (isRequest && buffer.AsSpan(0, count).IndexOf("/events"u8) >= 0)
            {
                link.StreamGeneration = generation;
            }

            var isStalled = link.StreamGeneration < generation;
            if (!isStalled)
            {
                await to.WriteAsync(buffer.AsMemory(0, count), cut);
            }
        }
    }

    sealed class Link
    {
        /// <summary>Null until the connection carries a stream.</summary>
        public int? StreamGeneration { get; set; }
    }
}
