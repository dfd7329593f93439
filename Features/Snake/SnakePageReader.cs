using Games.Db;
using Games.Features.Common;
using Games.Infrastructure.Streams;
using Games.Snake;
using Games.Snake.Live;
using RazorSlices;

namespace Games.Features.Snake;

/// <summary>A Snake game's state, with what only the running round knows.</summary>
/// <param name="Best">A solo player's best on this grid at this speed.</param>
internal sealed record SnakePageState(GamePageState<SnakeGame> Stored, Arena Arena, int? Countdown, Hold Hold, BestRow? Best) : GamePageState<SnakeGame>(Stored);

/// <summary>Why a round that has begun is not moving.</summary>
internal enum Hold { None, CannotSave, Restarted }

internal sealed class SnakePageReader(Store<SnakeGame> store, Presence presence, LiveRounds rounds, HighScores scores) : GamePageReader<SnakeGame>(store, presence)
{
    readonly Store<SnakeGame> store = store;

    public override async ValueTask<GamePageState<SnakeGame>?> Read(string id)
    {
        // The round first: once it is gone, its result is stored.
        var live = await rounds.Look(id);
        if (await base.Read(id) is not { Game: var game } stored) return null;
        if (game.Table.Status is Status.Waiting or Status.Finished) live = null;

        var hold = live is { IsPaused: true } ? Hold.CannotSave : live is null && game.Table.Status == Status.Playing ? Hold.Restarted : Hold.None;
        var board = game.HasStarted ? live?.Board ?? game.Arena : game.Arena;
        return new SnakePageState(stored, board, live?.Countdown, hold, game.IsSolo ? await scores.BestOf(game.Table.HostId, game.Setup) : null);
    }

    public async ValueTask<Arena?> ReadBoard(string id) => (await rounds.Look(id))?.Board ?? (await store.Find(id))?.Arena;
}

/// <summary>The board alone, which changes on every tick and is the same for everyone.</summary>
internal sealed class BoardBroadcast(string id, SnakePageReader pages) : ComponentBroadcast<Arena?>(Subjects.Arena(id), Subjects.Game(id))
{
    Arena? last;

    // A deleted game keeps its last board until its viewers have left.
    protected override async ValueTask<Arena?> Read() => last = await pages.ReadBoard(id) ?? last;

    protected override RazorSlice Render(Arena? arena, int audience) => SnakeBoard.Create(new(arena));
}
