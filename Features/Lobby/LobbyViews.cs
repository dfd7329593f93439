using Games.Features.Chat;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;
using RazorSlices;

namespace Games.Features.Lobby;

/// <param name="Tab">The kind of game that is shown first.</param>
public sealed record LobbyView(
    string Tab,
    OwnGames Own,
    ListedGames Listed,
    List<SectionView> Sections,
    int Online,
    ChatView? Chat
);

public sealed record SectionView(string? Kind, bool IsAboveLists, RazorSlice Content);

internal static class LobbyTabs
{
    /// <summary>
    /// The classes that show an element only under one game's tab, or under all for null. lobby.css goes by position.
    /// </summary>
    public static string TabClasses(this GameCatalog catalog, string? kind)
    {
        if (kind is null)
        {
            return "contents";
        }

        var position = Array.IndexOf(catalog.All, catalog.Of(kind)) + 1;
        return $"under-tab under-tab-{position}";
    }
}
