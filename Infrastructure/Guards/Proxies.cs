using System.Net;
using System.Net.Sockets;
using Games.Infrastructure.Hosting;
using Microsoft.AspNetCore.HttpOverrides;

namespace Games.Infrastructure.Guards;

/// <summary>Who is really calling. Anyone can send forwarded headers, so only a trusted proxy's are believed.</summary>
internal static class Proxies
{
    static readonly string[] Headers = ["X-Forwarded-For", "X-Forwarded-Proto", "X-Forwarded-Host"];

    public static void UseTrustedProxies(this WebApplication app)
    {
        var trusted = app.Services.GetRequiredService<Settings>().TrustedProxies;
        var warned = false;
        app.Use((http, next) =>
        {
            if (Headers.Any(http.Request.Headers.ContainsKey) && Peer(http) is { } peer
                && !trusted.Any(network => network.Contains(peer)) && !Interlocked.Exchange(ref warned, true))
            {
                app.Logger.LogWarning("Ignoring forwarded headers from {Address}. If that is your proxy, add it to the setting TrustedProxies", peer);
            }
            return next(http);
        });

        var options = new ForwardedHeadersOptions
        {
            ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost,
            ForwardLimit = null,
        };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        Array.ForEach(trusted, options.KnownIPNetworks.Add);
        app.UseForwardedHeaders(options);
    }

    /// <summary>What limits count by. An IPv6 customer has a whole /64, so that counts as one address.</summary>
    public static string Address(this HttpContext http) => Peer(http) switch
    {
        { AddressFamily: AddressFamily.InterNetworkV6 } address => Convert.ToHexString(address.GetAddressBytes(), 0, 8),
        var address => address?.ToString() ?? "local",
    };

    static IPAddress? Peer(HttpContext http) => http.Connection.RemoteIpAddress is { IsIPv4MappedToIPv6: true } mapped ? mapped.MapToIPv4() : http.Connection.RemoteIpAddress;
}
