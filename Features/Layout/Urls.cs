using Games.Features.Catalog;
using Games.Infrastructure.Hosting;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.Options;

namespace Games.Features.Layout;

/// <summary>Makes the URLs that pages and redirects name, under the base path.</summary>
internal sealed class Urls(IOptions<ServerOptions> server, GameCatalog catalog)
{
    const int MaxReturnUrlLength = 2000;

    readonly string root = server.Value.PathPrefix;

    public string Lobby => To("/");

    /// <summary>The URL of any route, such as <c>/leaderboard</c>.</summary>
    public string To(string path) => root + path;

    public string Profile(string name, int page = 1)
    {
        var url = To($"/players/{Uri.EscapeDataString(name)}");
        return page > 1 ? $"{url}?page={page}" : url;
    }

    public string Login(string returnUrl) => WithReturnUrl(To("/login"), returnUrl);

    public string Register(string returnUrl) => WithReturnUrl(To("/register"), returnUrl);

    /// <summary>A URL that came from outside if it leads to this site, else the lobby.</summary>
    public string Local(string? url)
    {
        if (!RedirectHttpResult.IsLocalUrl(url) || url.Length > MaxReturnUrlLength)
        {
            return Lobby;
        }

        var isPlainAscii = url.All(letter => letter is > ' ' and <= '~' and not '\\');
        var hasDotSegment = Uri.UnescapeDataString(url).Contains("/.");
        var isUnderBasePath = url.StartsWith(Lobby, StringComparison.Ordinal);
        return isPlainAscii && !hasDotSegment && isUnderBasePath ? url : Lobby;
    }

    /// <summary>The lobby, open at this kind of game.</summary>
    public string LobbyOf(string kind) => kind == catalog.Default.Kind ? Lobby : $"{Lobby}?tab={kind}";

    /// <summary>Where the form for a new game of this kind posts to.</summary>
    public string NewGame(string kind) => To(catalog.Of(kind).RoutePrefix);

    public string Game(string kind, string id) => $"{root}{catalog.Of(kind).RoutePrefix}/{id}";

    public string Game(Table table) => Game(table.Kind, table.Id);

    /// <param name="action">The rest of the route, such as <c>join</c> or <c>events</c>.</param>
    public string Game(Table table, string action) => $"{Game(table)}/{action}";

    string WithReturnUrl(string url, string returnUrl) =>
        returnUrl == Lobby ? url : $"{url}?returnUrl={Uri.EscapeDataString(returnUrl)}";
}
