using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;

namespace LivePages;

/// <summary>
/// A phone that loses its network closes nothing, and Linux would resend to it for a quarter of an hour. With
/// <c>TCP_USER_TIMEOUT</c>, the first keep-alive that goes unacknowledged for 40 s ends the stream.
/// </summary>
internal static class DeadLinks
{
    public const int Tcp = 6;
    public const int UserTimeout = 18;

    public static bool IsCauseOf(Exception? error) => error?.GetBaseException() is SocketException;

    /// <summary>Accepted sockets inherit the option.</summary>
    public static Socket Listen(EndPoint endpoint)
    {
        var socket = SocketTransportOptions.CreateDefaultBoundListenSocket(endpoint);
        if (OperatingSystem.IsLinux() && endpoint is IPEndPoint)
        {
            socket.SetRawSocketOption(Tcp, UserTimeout, BitConverter.GetBytes(40_000));
        }

        return socket;
    }
}
