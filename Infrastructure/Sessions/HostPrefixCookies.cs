using Microsoft.AspNetCore.Authentication.Cookies;

namespace LivePages;

/// <summary>
/// Over HTTPS the cookie's name gets the <c>__Host-</c> prefix, so that no subdomain or plain-HTTP page can plant one.
/// Browsers refuse that prefix on plain HTTP, so the name depends on the request.
/// </summary>
internal sealed class HostPrefixCookies : ICookieManager
{
    public string? GetRequestCookie(HttpContext context, string key) => context.Request.Cookies[Name(context, key)];

    public void AppendResponseCookie(HttpContext context, string key, string? value, CookieOptions options)
    {
        // A new visitor who logs in is given two cookies in one request. Only the last counts.
        var headers = context.Response.Headers;
        var name = Name(context, key);
        headers.SetCookie = headers
            .SetCookie.Where(line => !line!.StartsWith($"{name}=", StringComparison.Ordinal))
            .ToArray();
        context.Response.Cookies.Append(name, value ?? "", options);
    }

    public void DeleteCookie(HttpContext context, string key, CookieOptions options) =>
        context.Response.Cookies.Delete(Name(context, key), options);

    static string Name(HttpContext context, string key) => context.Request.IsHttps ? $"__Host-{key}" : key;
}
