using System.Net;
using System.Net.Sockets;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Settings;
using Microsoft.AspNetCore.HttpOverrides;

namespace Games.Infrastructure.Guards;

/// <summary>Who is really calling. Anyone can send forwarded headers, so only a trusted proxy's are believed.</summary>
internal static class Proxies
{
    static readonly string[] Headers = ["X-Forwarded-For", "X-Forwarded-Proto", "X-Forwarded-Host"];

    public static void UseTrustedProxies(this WebApplication app)
    {
        var trusted = app.Services.GetSettings<ServerOptions>().TrustedNetworks;
        WarnOnceOfUntrustedProxy(app, trusted);

        var options = new ForwardedHeadersOptions
        {
            ForwardedHeaders =
                ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost,
            ForwardLimit = null,
        };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        Array.ForEach(trusted, options.KnownIPNetworks.Add);
        app.UseForwardedHeaders(options);
    }

    /// <summary>What limits count by. An IPv6 customer has a whole /64, so that counts as one address.</summary>
    public static string Address(this HttpContext http) =>
        Peer(http) switch
        {
            { AddressFamily: AddressFamily.InterNetworkV6 } address => Convert.ToHexString(
                address.GetAddressBytes(),
                0,
                8
            ),
            var address => address?.ToString() ?? "local",
        };

    static void WarnOnceOfUntrustedProxy(WebApplication app, System.Net.IPNetwork[] trusted)
    {
        var hasWarned = false;
        app.Use(
            (http, next) =>
            {
                var proxy = Headers.Any(http.Request.Headers.ContainsKey) ? Peer(http) : null;
                if (proxy is null || trusted.Any(network => network.Contains(proxy)))
                {
                    return next(http);
                }

                var isFirst = !Interlocked.Exchange(ref hasWarned, true);
                if (isFirst)
                {
                    app.Logger.LogWarning(
                        "Ignoring forwarded headers from {Address}. "
                            + "If that is your proxy, add it to the setting TrustedProxies",
                        proxy
                    );
                }

                return next(http);
            }
        );
    }

    static IPAddress? Peer(HttpContext http)
    {
        var address = http.Connection.RemoteIpAddress;
        return address is { IsIPv4MappedToIPv6: true } ? address.MapToIPv4() : address;
    }
}
