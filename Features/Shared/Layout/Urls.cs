using Games.Features.Shared.Catalog;

namespace Games.Features.Shared.Layout;

/// <summary>The URLs of this app's own pages.</summary>
internal sealed class Urls(IServiceProvider services, GameCatalog catalog) : SiteUrls(services)
{
    public string Lobby => Home;

    public string Profile(string name, int page = 1)
    {
        var url = To($"/players/{Uri.EscapeDataString(name)}");
        return page > 1 ? $"{url}?page={page}" : url;
    }

    public string Login(string returnUrl) => WithReturn("/login", returnUrl);

    public string Register(string returnUrl) => WithReturn("/register", returnUrl);

    /// <summary>The lobby, open at this kind of game.</summary>
    public string LobbyOf(string kind) => kind == catalog.Default.Kind ? Lobby : $"{Lobby}?tab={kind}";

    /// <summary>Where the form for a new game of this kind posts to.</summary>
    public string NewGame(string kind) => To(catalog.Of(kind).RoutePrefix);

    public string Game(string kind, string id) => To($"{catalog.Of(kind).RoutePrefix}/{id}");

    public string Game(Table table) => Game(table.Kind, table.Id);

    /// <param name="action">The rest of the route, such as <c>join</c> or <c>events</c>.</param>
    public string Game(Table table, string action) => $"{Game(table)}/{action}";
}
