using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Games.Tests.Infrastructure;

public class DeadLinkTests
{
    const int Tcp = 6;
    const int UserTimeout = 18;

    [Fact]
    public async Task An_accepted_connection_gives_up_on_a_dead_link_after_forty_seconds()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "TCP_USER_TIMEOUT is Linux's.");
        await using var site = await Site.Start();
        var sockets = site.Get<IOptions<SocketTransportOptions>>().Value;
        using var listener = sockets.CreateBoundListenSocket(new IPEndPoint(IPAddress.Loopback, 0));
        listener.Listen();
        using var client = new TcpClient("127.0.0.1", ((IPEndPoint)listener.LocalEndPoint!).Port);
        using var accepted = listener.Accept();
        var value = new byte[4];

        accepted.GetRawSocketOption(Tcp, UserTimeout, value);

        Assert.Equal(40_000, BitConverter.ToInt32(value));
    }

    [Fact]
    public async Task A_reader_who_times_out_is_no_error_in_the_log()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux times a link out.");
        await using var site = await Site.StartWith(services =>
            services.PostConfigure<SocketTransportOptions>(TimeOutSoon)
        );
        using var reader = new TcpClient { ReceiveBufferSize = 2048 };
        await reader.ConnectAsync("127.0.0.1", site.Url.Port, TestContext.Current.CancellationToken);
        var request = Encoding.ASCII.GetBytes("GET /lobby/events HTTP/1.1\r\nHost: games.test\r\n\r\n");
        await reader.GetStream().WriteAsync(request, TestContext.Current.CancellationToken);
        var streams = site.Get<OpenStreams>();
        await Wait.Until(() => streams.Count == 1);

        await Wait.Until(() =>
        {
            streams.SendToAllPages(new(new byte[1_000_000]));
            return streams.Count == 0;
        });

        await site.Restart();
        Assert.DoesNotContain(site.Logs, line => line.Contains("SocketException"));
    }

    static void TimeOutSoon(SocketTransportOptions sockets) =>
        sockets.CreateBoundListenSocket = endpoint =>
        {
            var socket = SocketTransportOptions.CreateDefaultBoundListenSocket(endpoint);
            socket.SetRawSocketOption(Tcp, UserTimeout, BitConverter.GetBytes(500));
            return socket;
        };
}
