using Games.Features.Shared.Catalog;

namespace Games.Features.Shared.Layout;

/// <summary>The URLs of this app's own pages.</summary>
internal sealed class Urls(IServiceProvider services, GameCatalog catalog, PageLinks links) : SiteUrls(services)
{
    public string Lobby => Home;

    /// <summary>Null if this site has no profiles.</summary>
    public string? Profile(string name) =>
        links.In(LinkSlot.Profile).FirstOrDefault() is { } link ? To(link.Path + Uri.EscapeDataString(name)) : null;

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
