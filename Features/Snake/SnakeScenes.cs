using Games.Db;
using Games.Features.Common;
using Games.Infrastructure.Streams;
using Games.Snake;
using Games.Snake.Live;
using RazorSlices;

namespace Games.Features.Snake;

/// <summary>A Snake game's scene, with what only the running round knows.</summary>
/// <param name="Best">A solo player's best on this grid at this speed.</param>
internal sealed record SnakeScene(Scene<SnakeGame> Stored, Arena Arena, int? Countdown, Hold Hold, BestRow? Best) : Scene<SnakeGame>(Stored);

/// <summary>Why a round that has begun is not moving.</summary>
internal enum Hold { None, CannotSave, Restarted }

internal sealed class SnakeScenes(Store<SnakeGame> store, Presence presence, Arenas arenas, HighScores scores) : Scenes<SnakeGame>(store, presence)
{
    readonly Store<SnakeGame> store = store;

    public override async ValueTask<Scene<SnakeGame>?> Read(string id)
    {
        var referee = arenas.Find(id);
        if (await base.Read(id) is not { Game: var game } stored) return null;
        if (game.Table.Status is Status.Waiting or Status.Finished) referee = null;

        var hold = referee is { IsPaused: true } ? Hold.CannotSave : referee is null && game.Table.Status == Status.Playing ? Hold.Restarted : Hold.None;
        return new SnakeScene(stored, Newest(game, referee), referee?.Countdown, hold, game.IsSolo ? await scores.BestOf(game.Table.HostId, game.Setup) : null);
    }

    public async ValueTask<Arena?> ReadBoard(string id)
    {
        var referee = arenas.Find(id);
        return await store.Find(id) is { } game ? Newest(game, referee) : null;
    }

    static Arena Newest(SnakeGame game, Referee? referee) =>
        game.Table.Status == Status.Playing && referee is { Round.Game.HasStarted: true } ? referee.Round.Shown : game.Arena;
}

/// <summary>The board alone, which changes on every tick and is the same for everyone.</summary>
internal sealed class BoardRoom(string id, SnakeScenes scenes) : Component<Arena?>(Subjects.Arena(id), Subjects.Game(id))
{
    Arena? last;

    // A deleted game keeps its last board until its viewers have left.
    protected override async ValueTask<Arena?> Read() => last = await scenes.ReadBoard(id) ?? last;

    protected override RazorSlice Render(Arena? arena, int audience) => SnakeBoard.Create(new(arena));
}
