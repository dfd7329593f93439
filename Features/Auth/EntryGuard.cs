using System.ComponentModel;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Options;

namespace Games.Features.Auth;

internal sealed class EntryOptions
{
    [ConfigurationKeyName("Site:EntryCode")]
    [Description("Makes the site private: visitors give this code once, or follow an invitation")]
    public string? Code { get; set; }
}

/// <summary>
/// Keeps a private site to those who have given its code, or have followed an invitation. Their cookie and the
/// invitation's token are both made from the code, so a new code shuts everyone out.
/// </summary>
internal sealed partial class EntryGuard : IMiddleware
{
    const string TokenField = "invite";

    static readonly Problem IsPrivate = new(401, T("This site is private. Give its entry code to POST /enter first."));
    static readonly string[] OpenPaths = ["/enter", "/language", "/assets", "/favicon.ico", "/healthz", "/readyz"];

    readonly string cookieName;
    readonly string? code;
    readonly string cookie = "";
    readonly string token = "";

    public EntryGuard(IOptions<EntryOptions> options, SiteUrls urls, Database database)
    {
        cookieName = $"entry{urls.To("").Replace('/', '-')}";
        if (options.Value.Code is null)
        {
            return;
        }

        code = Names.Key(options.Value.Code);
        var secret = database.Write(db => db.Secret("entry")).GetAwaiter().GetResult();
        cookie = Sign(secret, $"cookie {code}");
        token = Sign(secret, $"token {code}");
    }

    public bool IsOn => code is not null;

    /// <summary>A link that lets its reader straight in. On a public site it is the link as it was.</summary>
    public string WithInvitation(string url) =>
        code is null ? url : QueryHelpers.AddQueryString(url, TokenField, token);

    public bool HasEntered(HttpRequest request) => code is null || AreEqual(request.Cookies[cookieName], cookie);

    /// <summary>A phone's keyboard adds capitals and spaces, so those do not count.</summary>
    public bool IsCode(string typed) => AreEqual(Names.Key(typed), code ?? "");

    public void Admit(HttpContext http)
    {
        var options = new CookieOptions
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = http.Request.IsHttps,
            MaxAge = TimeSpan.FromDays(365),
        };
        http.Response.Cookies.Append(cookieName, cookie, options);
    }

    /// <summary>The middleware. It goes by the path, since it runs before any route is looked up.</summary>
    public Task InvokeAsync(HttpContext http, RequestDelegate next)
    {
        var request = http.Request;
        if (HasEntered(request) || OpenPaths.Any(path => request.Path.StartsWithSegments(path)))
        {
            return next(http);
        }
        // A link that went through a message may be in capitals, or have the end of its sentence on it.
        var invitation = string.Concat($"{request.Query[TokenField]}".TakeWhile(char.IsAsciiLetterOrDigit));
        if (AreEqual(invitation.ToLowerInvariant(), token))
        {
            Admit(http);
            return next(http);
        }

        // A page that was open when the code changed is led to the form too.
        var form = $"{request.PathBase}/enter";
        if (request.IsDatastar())
        {
            return CommandResult.GoTo(form).ExecuteAsync(http);
        }
        if (request.IsCommand() || NoPage().IsMatch(request.Path.Value ?? ""))
        {
            return IsPrivate.ExecuteAsync(http);
        }
        var returnUrl = Uri.EscapeDataString($"{request.PathBase}{request.Path}{request.QueryString}");
        return CommandResult.GoTo($"{form}?returnUrl={returnUrl}").ExecuteAsync(http);
    }

    static string Sign(string secret, string text)
    {
        var hash = HMACSHA256.HashData(Encoding.UTF8.GetBytes(secret), Encoding.UTF8.GetBytes(text));
        return Convert.ToHexStringLower(hash, 0, 10);
    }

    static bool AreEqual(string? given, string wanted) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given ?? ""), Encoding.UTF8.GetBytes(wanted));

    [GeneratedRegex(@"/(events|export|replay|chat|ping)/?\z|\.(csv|json|txt|webmanifest)\z")]
    private static partial Regex NoPage();
}
