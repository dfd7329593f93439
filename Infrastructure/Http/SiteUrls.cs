using Microsoft.AspNetCore.Http.HttpResults;

namespace LivePages;

/// <summary>Makes the URLs that pages and redirects name, under the setting <c>BasePath</c>.</summary>
public class SiteUrls(IServiceProvider services)
{
    const int MaxReturnUrlLength = 2000;

    readonly string root = services.GetSettings<ServerOptions>().PathPrefix;
    readonly Addresses addresses = services.GetRequiredService<Addresses>();

    /// <summary>The first page.</summary>
    public string Home => To("/");

    /// <summary>The URL of any route, such as <c>/rooms</c>.</summary>
    public string To(string path) => root + path;

    /// <summary>The URL of a form that leads back to another page when it is done.</summary>
    public string WithReturn(string path, string returnUrl) =>
        returnUrl == Home ? To(path) : $"{To(path)}?returnUrl={Uri.EscapeDataString(returnUrl)}";

    /// <summary>A URL that came from outside if it leads to this site, else <see cref="Home"/>.</summary>
    public string Local(string? url)
    {
        if (!RedirectHttpResult.IsLocalUrl(url) || url.Length > MaxReturnUrlLength)
        {
            return Home;
        }

        var isPlainAscii = url.All(letter => letter is > ' ' and <= '~' and not '\\');
        var hasDotSegment = Uri.UnescapeDataString(url).Contains("/.");
        var isUnderBasePath = url.StartsWith(Home, StringComparison.Ordinal);
        return isPlainAscii && !hasDotSegment && isUnderBasePath ? url : Home;
    }

    /// <summary>A whole link for someone else's device, where "localhost" would be of no use.</summary>
    public string ForSharing(HttpRequest request, string url) => addresses.ForSharing(request) + url;
}
