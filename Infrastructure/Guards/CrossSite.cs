namespace LivePages;

/// <summary>
/// Refuses a command that another site's page made a browser send. It checks where the command came from rather than a
/// token, so frames hold nothing personal and a second tab never goes stale.
/// </summary>
internal static class CrossSite
{
    static readonly Problem FromAnotherSite = new(
        403,
        T(
            "This request came from another site, so it was refused. A host can allow that site with the setting TrustedOrigins."
        )
    );

    public static void UseCrossSiteCheck(this WebApplication app)
    {
        var origins = app.Services.GetSettings<ServerOptions>().TrustedOrigins;
        var trusted = Array.ConvertAll(origins, origin => new Uri(origin).GetLeftPart(UriPartial.Authority));
        app.Use(
            (http, next) =>
            {
                var isAllowed = !http.Request.IsCommand() || IsOurs(http.Request, trusted);
                return isAllowed ? next(http) : FromAnotherSite.ExecuteAsync(http);
            }
        );
    }

    static bool IsOurs(HttpRequest request, string[] trusted)
    {
        string? origin = request.Headers.Origin;
        string? site = request.Headers["Sec-Fetch-Site"];
        if (trusted.Contains(origin, StringComparer.OrdinalIgnoreCase))
        {
            return true;
        }

        if (site is not null)
        {
            return site is "same-origin" or "none";
        }

        // Over plain HTTP a browser sends only Origin. With neither header, it is no browser.
        var ownOrigin = $"{request.Scheme}://{request.Host.ToUriComponent()}";
        return origin is null || origin.Equals(ownOrigin, StringComparison.OrdinalIgnoreCase);
    }
}
