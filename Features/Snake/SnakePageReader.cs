using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;
using Games.Snake;
using Games.Snake.Live;

namespace Games.Features.Snake;

/// <summary>Why a round that has begun is not moving.</summary>
internal enum PauseReason
{
    None,
    CannotSave,
    Restarted,
}

/// <summary>The state of a Snake game's page, with what only the running round knows.</summary>
/// <param name="Best">A solo player's best on this grid at this speed.</param>
internal sealed record SnakePageState(
    GamePageState<SnakeGame> Stored,
    Arena Arena,
    int? Countdown,
    PauseReason Pause,
    BestRow? Best
) : GamePageState<SnakeGame>(Stored);

internal sealed class SnakePageReader(
    Store<SnakeGame> store,
    Presence presence,
    GameCatalog catalog,
    TableLookup tables,
    LiveRounds rounds,
    HighScores scores
) : GamePageReader<SnakeGame>(store, presence, catalog, tables)
{
    readonly Store<SnakeGame> store = store;

    public override async ValueTask<GamePageState<SnakeGame>?> Read(string id)
    {
        // The running round is read first: once it is gone, its result is stored.
        var live = await rounds.SnapshotOf(id);
        var stored = await base.Read(id);
        if (stored is null)
        {
            return null;
        }

        var game = stored.Game;
        if (game.Table.Status is Status.Waiting or Status.Finished)
        {
            live = null;
        }

        var liveBoard = game.HasStarted ? live?.Board : null;

        BestRow? best = null;
        if (game.IsSolo)
        {
            best = await scores.BestOf(game.Table.HostId, game.Setup);
        }

        return new SnakePageState(stored, liveBoard ?? game.Arena, live?.Countdown, PauseOf(game, live), best);
    }

    public async ValueTask<Arena?> ReadBoard(string id)
    {
        var live = await rounds.SnapshotOf(id);
        if (live?.Board is { } board)
        {
            return board;
        }

        var stored = await store.Find(id);
        return stored?.Arena;
    }

    static PauseReason PauseOf(SnakeGame game, RoundSnapshot? live) =>
        live switch
        {
            { IsPaused: true } => PauseReason.CannotSave,
            null when game.Table.Status == Status.Playing => PauseReason.Restarted,
            _ => PauseReason.None,
        };
}
