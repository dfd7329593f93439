using System.Net.Sockets;
using System.Text;
using Games.Infrastructure.Streams;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.DependencyInjection;

namespace Games.Tests.Infrastructure;

public class DeadLinkTests
{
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
            streams.SendToAllPages(new Frame(new byte[1_000_000]));
            return streams.Count == 0;
        });

        await site.Restart();
        Assert.DoesNotContain(site.Logs, line => line.Contains("SocketException"));
    }

    static void TimeOutSoon(SocketTransportOptions sockets) =>
        sockets.CreateBoundListenSocket = endpoint =>
        {
            var socket = DeadLinks.Listen(endpoint);
            socket.SetRawSocketOption(DeadLinks.Tcp, DeadLinks.UserTimeout, BitConverter.GetBytes(500));
            return socket;
        };
}
