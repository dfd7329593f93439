using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;

namespace Games.Features.Lobby;

/// <summary>The newest listed games of each kind, the same for everyone.</summary>
public sealed class ListedGames
{
    const int MaxShown = 20;

    internal List<(GameDescriptor Game, List<Table> Open, List<Table> Running)> Lists { get; } = [];

    internal static async Task<ListedGames> Read(GameCatalog catalog, LiveGames games)
    {
        var listed = new ListedGames();
        foreach (var game in catalog.All)
        {
            var open = await games.Open(game.Kind, MaxShown);
            var running = await games.Running(game.Kind, MaxShown);
            listed.Lists.Add((game, open, running));
        }
        return listed;
    }
}
