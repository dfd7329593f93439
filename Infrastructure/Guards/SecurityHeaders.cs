namespace LivePages;

internal static class SecurityHeaders
{
    // Datastar compiles its expressions, which needs unsafe-eval. Style sheets draw with data: images.
    static readonly string Policy =
        "default-src 'self'; script-src 'self' 'unsafe-eval'; img-src 'self' data:; "
        + "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
        + ForDotnetWatch;

    // `dotnet watch` adds a script to each page, which calls back to it on another port.
    static string ForDotnetWatch =>
        Environment.GetEnvironmentVariable("DOTNET_WATCH") == "1"
            ? "; connect-src 'self' ws://localhost:* wss://localhost:*"
            : "";

    /// <summary>
    /// The headers are set as the response starts, because an error clears whatever was set before it.
    /// </summary>
    public static void UseSecurityHeaders(this WebApplication app) =>
        app.Use(
            (http, next) =>
            {
                http.Response.OnStarting(Set, http);
                return next(http);
            }
        );

    static Task Set(object state)
    {
        var http = (HttpContext)state;
        var headers = http.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.XFrameOptions = "DENY";
        // Under no-referrer our own forms would say "Origin: null", and be refused.
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = http.Request.IsHttps ? "same-origin" : null;
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        // On localhost, browsers would insist on HTTPS for every other local site too.
        var insistsOnHttps = http.Request.IsHttps && http.Request.Host.Host != "localhost";
        headers.StrictTransportSecurity = insistsOnHttps ? "max-age=15552000" : null;
        headers["Permissions-Policy"] = "camera=(), microphone=(), geolocation=()";
        if (headers.CacheControl.Count == 0)
        {
            headers.CacheControl = "no-store";
        }

        return Task.CompletedTask;
    }
}
