using Microsoft.AspNetCore.HttpOverrides;

namespace LivePages;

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

    static void WarnOnceOfUntrustedProxy(WebApplication app, System.Net.IPNetwork[] trusted)
    {
        var hasWarned = false;
        app.Use(
            (http, next) =>
            {
                var proxy = Headers.Any(http.Request.Headers.ContainsKey) ? http.Peer() : null;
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
}
