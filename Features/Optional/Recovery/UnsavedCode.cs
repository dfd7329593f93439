using System.Security.Cryptography;
using Games.Features.Shared.Layout;
using Microsoft.AspNetCore.DataProtection;
using RazorSlices;

namespace Games.Features.Optional.Recovery;

/// <summary>
/// Shows a new code on a browser's pages until its owner says that they have saved it. Registering leads straight back
/// to where the player was, and the server keeps only the hash, so the code travels in an encrypted cookie.
/// </summary>
internal sealed class UnsavedCode(IDataProtectionProvider protection, Database database)
{
    const string Cookie = "recovery";
    static readonly TimeSpan Lifetime = TimeSpan.FromHours(1);

    public static void Forget(HttpContext http) => http.Response.Cookies.Delete(Cookie);

    public void Keep(HttpContext http, Visitor account, string code)
    {
        var options = new CookieOptions
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = http.Request.IsHttps,
            MaxAge = Lifetime,
        };
        http.Response.Cookies.Append(Cookie, ProtectorFor(account).Protect(code, Lifetime), options);
    }

    /// <summary>Middleware. It passes over a code that another device has replaced, since that one no longer works.</summary>
    public async Task FindForPage(HttpContext http, RequestDelegate next)
    {
        if (http.Request.WantsPage() && ReadCookie(http) is { } code)
        {
            var isCurrent = await database.Read(db => RecoveryCodes.IsCodeOf(db, Visitor.Of(http).Id, code));
            http.Features.Set(isCurrent ? new CodeToShow(code) : null);
        }
        await next(http);
    }

    public static RazorSlice? Render(HttpContext http, PageInfo? page)
    {
        // A game needs the room, so only the page that registering leads to shows the code there.
        var needsTheRoom = page is SitePageInfo { GameId: not null } && PageParts.NewsFor(http) is null;
        if (needsTheRoom || http.Features.Get<CodeToShow>() is not { } found)
        {
            return null;
        }
        return CodePanel.Create(found.Code);
    }

    string? ReadCookie(HttpContext http)
    {
        if (http.Request.Cookies[Cookie] is not { } encrypted)
        {
            return null;
        }
        try
        {
            return ProtectorFor(Visitor.Of(http)).Unprotect(encrypted);
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    // Only the session that the code was made for can read it.
    ITimeLimitedDataProtector ProtectorFor(Visitor visitor) =>
        protection.CreateProtector(Cookie, visitor.SessionId).ToTimeLimitedDataProtector();

    sealed record CodeToShow(string Code);
}
