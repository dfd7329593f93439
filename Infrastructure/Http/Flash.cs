using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;

namespace LivePages;

/// <summary>An alert for the next page, in a signed cookie that showing it deletes.</summary>
internal static class Flash
{
    const string Cookie = "flash";

    public static void Set(HttpContext http, Alert alert)
    {
        var json = JsonSerializer.Serialize(alert);
        var options = new CookieOptions
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = http.Request.IsHttps,
            MaxAge = TimeSpan.FromMinutes(1),
        };
        http.Response.Cookies.Append(Cookie, Protector(http).Protect(json), options);
    }

    /// <summary>
    /// A template runs after its headers have gone, so the cookie is deleted from here, with any page.
    /// </summary>
    public static void UseFlash(this WebApplication app) =>
        app.Use(
            (http, next) =>
            {
                if (!http.Request.Cookies.ContainsKey(Cookie))
                {
                    return next(http);
                }

                http.Response.OnStarting(() =>
                {
                    var isPage = http.Response.ContentType?.StartsWith("text/html", StringComparison.Ordinal) == true;
                    if (isPage)
                    {
                        http.Response.Cookies.Delete(Cookie);
                    }

                    return Task.CompletedTask;
                });
                return next(http);
            }
        );

    public static Alert? Get(HttpContext http)
    {
        if (http.Request.Cookies[Cookie] is not { } signed)
        {
            return null;
        }

        try
        {
            return JsonSerializer.Deserialize<Alert>(Protector(http).Unprotect(signed));
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    static IDataProtector Protector(HttpContext http) => http.RequestServices.GetDataProtector(Cookie);
}
