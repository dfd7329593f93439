using System.Net;
using System.Net.Sockets;

namespace Games.Tests.Support;

internal static class Ports
{
    // Below the range that the system hands out, so that no connection takes one while its server is down.
    static int last = 20_000 + Environment.ProcessId % 100 * 100;

    /// <summary>For a program that cannot pick its own.</summary>
    public static int Free()
    {
        while (true)
        {
            var port = Interlocked.Increment(ref last);
            using var probe = new TcpListener(IPAddress.Loopback, port);
            if (Record.Exception(probe.Start) is null)
            {
                return port;
            }
        }
    }
}
