using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http.Features;

namespace LivePages;

/// <summary>Where this server can be reached, from this machine and from a phone on the same network.</summary>
internal sealed class Addresses(IServer server)
{
    public string? Local =>
        Listening().Select(uri => Origin(uri, IsAny(uri) ? "localhost" : uri.Host)).FirstOrDefault();

    /// <summary>Null if the server listens on loopback only, or the machine is on no network.</summary>
    public string? HomeNetwork => Listening().Where(uri => !uri.IsLoopback).Select(OriginForOthers).FirstOrDefault();

    /// <summary>The origin for a link that someone else will open: "localhost" would mean their own device.</summary>
    public string ForSharing(HttpRequest request)
    {
        var origin = $"{request.Scheme}://{request.Host.ToUriComponent()}";
        var isThisMachine = Uri.TryCreate(origin, UriKind.Absolute, out var uri) && (uri.IsLoopback || IsAny(uri));
        if (!isThisMachine)
        {
            return origin;
        }

        return HomeNetwork ?? origin;
    }

    /// <summary>Kestrel would find out too, but only after the database was made or migrated.</summary>
    public static void CheckFree(string[] urls)
    {
        foreach (var url in urls)
        {
            var address = BindingAddress.Parse(url);
            if (address.IsUnixPipe)
            {
                continue;
            }

            var host = IpAddressOf(address.Host);
            try
            {
                using var probe = new Socket(host.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
                probe.Bind(new IPEndPoint(host, address.Port));
            }
            catch (SocketException error)
            {
                throw new StartupException($"Cannot listen on {url} (the setting urls): {error.Message}");
            }
        }
    }

    IEnumerable<Uri> Listening()
    {
        foreach (var address in server.Features.GetRequiredFeature<IServerAddressesFeature>().Addresses)
        {
            if (Uri.TryCreate(address, UriKind.Absolute, out var uri))
            {
                yield return uri;
            }
        }
    }

    static IPAddress IpAddressOf(string host)
    {
        if (IPAddress.TryParse(host, out var exact))
        {
            return exact;
        }

        return host == "localhost" ? IPAddress.Loopback : IPAddress.Any;
    }

    static string? OriginForOthers(Uri listening)
    {
        var host = IsAny(listening) ? OwnAddress()?.ToString() : listening.Host;
        return host is null ? null : Origin(listening, host);
    }

    static bool IsAny(Uri uri) => uri.Host is "[::]" or "0.0.0.0";

    static string Origin(Uri listening, string host) =>
        new UriBuilder(listening) { Host = host }.Uri.GetLeftPart(UriPartial.Authority);

    // The interface with a gateway is the real one, rather than a container bridge or a tunnel.
    static IPAddress? OwnAddress() =>
        NetworkInterface
            .GetAllNetworkInterfaces()
            .Where(card => card.OperationalStatus is OperationalStatus.Up or OperationalStatus.Unknown)
            .Select(card => card.GetIPProperties())
            .OrderByDescending(properties => properties.GatewayAddresses.Count > 0)
            .SelectMany(properties => properties.UnicastAddresses, (_, unicast) => unicast.Address)
            .FirstOrDefault(address =>
                address.AddressFamily == AddressFamily.InterNetwork && !IPAddress.IsLoopback(address)
            );
}
