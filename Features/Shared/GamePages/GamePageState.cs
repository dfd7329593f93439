using Games.Features.Shared.Catalog;

namespace Games.Features.Shared.GamePages;

/// <summary>Everything that a game's page shows, but for its chat.</summary>
/// <param name="Next">The table of its rematch, if someone has asked for one.</param>
internal abstract record GamePageState(Table Table, Table? Next, SeatPresence Presence, GameDescriptor Descriptor)
{
    /// <summary>While a rematch gathers: the game before, which knows who has declined.</summary>
    public Table? Previous { get; init; }

    /// <summary>The newest table of its series, if that is not this one.</summary>
    public Table? Latest { get; init; }
}

internal record GamePageState<TGame>(TGame Game, Table? Next, SeatPresence Presence, GameDescriptor Descriptor)
    : GamePageState(Game.Table, Next, Presence, Descriptor)
    where TGame : class, IGame<TGame>;

internal class GamePageReader<TGame>(Store<TGame> store, Presence presence, GameCatalog catalog, TableLookup tables)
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
            next = await store.FindIfSound(nextId);
        }

        var latest = next?.Table;
        if (latest?.NextId is not null)
        {
            var series = await tables.WithLatest(id);
            latest = series?.Latest;
        }
        TGame? previous = null;
        if (game.Table is { IsGathering: true, PreviousId: { } previousId })
        {
            previous = await store.FindIfSound(previousId);
        }

        var seats = SeatPresence.Of(game.Table, presence);
        return new GamePageState<TGame>(game, next?.Table, seats, catalog.Of(game.Table))
        {
            Previous = previous?.Table,
            Latest = latest,
        };
    }
}
