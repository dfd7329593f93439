using Games.Features.Catalog;
using Games.Infrastructure.Streams;

namespace Games.Features.GamePages;

/// <summary>Everything that a game's page shows, but for its chat.</summary>
/// <param name="Next">The table of its rematch, if someone has asked for one.</param>
internal abstract record GamePageState(Table Table, Table? Next, SeatPresence Presence, GameDescriptor Descriptor);

internal record GamePageState<TGame>(TGame Game, Table? Next, SeatPresence Presence, GameDescriptor Descriptor)
    : GamePageState(Game.Table, Next, Presence, Descriptor)
    where TGame : class, IGame<TGame>;

internal class GamePageReader<TGame>(Store<TGame> store, Presence presence, GameCatalog catalog)
    where TGame : class, IGame<TGame>
{
    /// <summary>Null if there is no such game.</summary>
    public virtual async ValueTask<GamePageState<TGame>?> Read(string id)
    {
        var game = await store.Find(id);
        if (game is null)
        {
            return null;
        }

        TGame? next = null;
        if (game.Table.NextId is { } nextId)
        {
            next = await store.Find(nextId);
        }

        return new GamePageState<TGame>(
            game,
            next?.Table,
            SeatPresence.Of(game.Table, presence),
            catalog.Of(TGame.Kind)
        );
    }
}
