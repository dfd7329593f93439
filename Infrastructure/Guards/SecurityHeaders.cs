namespace Games.Infrastructure.Guards;

internal static class SecurityHeaders
{
    // Datastar compiles its expressions, which needs unsafe-eval. daisyUI draws with data: images.
    const string Policy =
        "default-src 'self'; script-src 'self' 'unsafe-eval'; img-src 'self' data:; "
        + "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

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
