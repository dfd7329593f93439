using System.Text;
using Games.Db;
using Games.Features.Common;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Streams;
using Games.Snake;
using Games.Snake.Live;

namespace Games.Features.Snake;

/// <summary>Any tick of a round, as JSON for scripts and as boards for the replay. Both are worked out from the seed and the turns.</summary>
internal static class SnakeRecord
{
    public const int FramesAtOnce = 100;

    public static async Task<IResult> Export(string id, string? tick, Store<SnakeGame> store, LiveRounds rounds)
    {
        var live = (await rounds.Tell(id, new(OrderKind.Report)))?.RoundSnapshot;
        if (await store.Find(id) is not { } game) return Refusal.UnknownGame.ToProblem();
        var isPlaying = game.Table.Status == Status.Playing;
        if (isPlaying && live is { Turns: { } turns }) game = game with { Turns = turns, Played = live.Board };
        var (wanted, problem) = ReadTick(tick, game);
        if (problem is not null) return problem;

        var arena = wanted == game.Arena.Ticks ? game.Arena : game.Replay().ElementAt(wanted);
        return Results.Json(new
        {
            id,
            status = (isPlaying && live?.Countdown is not null ? Status.Countdown : game.Table.Status).Word(),
            width = arena.Width,
            height = arena.Height,
            tickMs = game.Setup.TickMs,
            tick = arena.Ticks,
            food = arena.Food.Select(Pair),
            snakes = arena.Snakes.Select((snake, seat) => new
            {
                name = game.Table.Seats[seat]?.Player.Name,
                alive = snake.IsAlive,
                score = snake.Score,
                heading = snake.Heading.Word(),
                body = snake.Body.Select(Pair),
            }),
            winner = game.Table.Winner,
        });
    }

    /// <summary>The boards of a finished round from one tick on, drawn by the same template as the live one.</summary>
    public static async Task<IResult> Frames(string id, string? tick, Store<SnakeGame> store, Templates templates)
    {
        if (await store.Find(id) is not { } game) return Refusal.UnknownGame.ToProblem();
        if (game.Table.Status != Status.Finished) return Refusal.StillRunning.ToProblem();
        var (first, problem) = ReadTick(tick, game);

        var frames = game.Replay().Skip(first).Take(FramesAtOnce).Select(arena => Encoding.UTF8.GetString(templates.Render(SnakeBoard.Create(new(arena)))));
        return problem ?? Results.Json(frames);
    }

    static QueryNumber ReadTick(string? tick, SnakeGame game) => QueryNumber.Read("tick", tick, 0, game.Arena.Ticks, standard: game.Arena.Ticks);

    static int[] Pair(Cell cell) => [cell.X, cell.Y];
}
