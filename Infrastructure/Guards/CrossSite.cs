using Games.Infrastructure.Commands;
using Games.Infrastructure.Hosting;

namespace Games.Infrastructure.Guards;

/// <summary>
/// Refuses a command that another site's page made a browser send. It checks where the command came from rather than a
/// token, so frames hold nothing personal and a second tab never goes stale.
/// </summary>
internal static class CrossSite
{
    public static void UseCrossSiteCheck(this WebApplication app)
    {
        var trusted = app.Services.GetRequiredService<Settings>().TrustedOrigins;
        app.Use((http, next) => !http.Request.IsCommand() || IsOurs(http.Request, trusted)
            ? next(http)
            : Reply.Problem(403, "This request came from another site, so it was refused. A host can allow that site with the setting TrustedOrigins.").ExecuteAsync(http));
    }

    static bool IsOurs(HttpRequest request, string[] trusted)
    {
        string? origin = request.Headers.Origin, site = request.Headers["Sec-Fetch-Site"];
        if (trusted.Contains(origin, StringComparer.OrdinalIgnoreCase)) return true;
        if (site is not null) return site is "same-origin" or "none";

        // Over plain HTTP a browser sends only Origin. With neither header, it is no browser.
        return origin is null || origin.Equals($"{request.Scheme}://{request.Host.ToUriComponent()}", StringComparison.OrdinalIgnoreCase);
    }
}
