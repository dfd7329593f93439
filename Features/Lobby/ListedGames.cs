using Games.Features.Catalog;
using Games.Infrastructure.Streams;

namespace Games.Features.Lobby;

/// <summary>The newest listed games of each kind, the same for everyone.</summary>
public sealed class ListedGames
{
    const int MaxShown = 20;

    // More are read than are shown, since a game whose host has gone is left out.
    const int MaxWaitingRead = 100;

    internal List<(GameDescriptor Game, List<Table> Open, List<Table> Running)> Lists { get; } = [];

    internal static async Task<ListedGames> Read(GameCatalog catalog, TableLookup tables, Presence presence)
    {
        var listed = new ListedGames();
        foreach (var game in catalog.All)
        {
            var countingDown = await tables.Listed(game.Kind, Status.Countdown, MaxShown);
            var waiting = await tables.Listed(game.Kind, Status.Waiting, MaxWaitingRead);
            var open = countingDown.Concat(waiting).Where(table => table.HasFreeSeat && IsPresent(table.HostId));

            var running = await tables.Listed(game.Kind, Status.Playing, MaxShown);
            if (game.IsRealTime)
            {
                running.RemoveAll(table => !table.SeatedPeople.Any(person => IsPresent(person.Id)));
            }

            listed.Lists.Add((game, [.. open.Take(MaxShown)], running));
        }
        return listed;

        bool IsPresent(string playerId) => presence.Of(playerId) != Whereabouts.Gone;
    }
}
