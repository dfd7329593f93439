using System.Text;
using Games.Db;
using Games.Features.GamePages;
using Games.Infrastructure;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Streams;
using Games.Snake;
using Games.Snake.Live;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Games.Features.Snake;

/// <summary>
/// Any tick of a round, as JSON for scripts and as boards for the replay. Both are worked out from the seed and the
/// turns.
/// </summary>
internal static class RoundExport
{
    public const int BoardsPerChunk = 100;

    public static async Task<Results<Ok<ExportedRound>, Problem>> Show(
        string id,
        string? tick,
        Store<SnakeGame> store,
        LiveRounds rounds
    )
    {
        // The running round is asked first: once it is gone, its result is stored.
        var reply = await rounds.Send(id, new RoundMessage(RoundMessageKind.Report));
        var game = await store.Find(id);
        if (game is null)
        {
            return Refusal.UnknownGame.ToProblem();
        }

        var live = game.Table.Status == Status.Playing ? reply?.Snapshot : null;
        if (live?.Turns is { } turns)
        {
            game = game with { Turns = turns, Played = live.Board };
        }

        if (ParseTick(tick, game) is not { } wanted)
        {
            return Problem.BadNumber("tick", 0, game.Arena.Ticks);
        }

        var arena = wanted == game.Arena.Ticks ? game.Arena : game.Replay(wanted).First();
        var status = live?.Countdown is null ? game.Table.Status : Status.Countdown;
        var snakes = arena.Snakes.Select(
            (snake, seat) =>
                new ExportedSnake(
                    game.Table.Seats[seat]?.Player.Name,
                    snake.IsAlive,
                    snake.Score,
                    snake.Heading.Word(),
                    snake.Body.Select(ToPair)
                )
        );
        return TypedResults.Ok(
            new ExportedRound(
                id,
                status.Word(),
                arena.Width,
                arena.Height,
                game.Setup.TickMs,
                arena.Ticks,
                arena.Food.Select(ToPair),
                snakes,
                game.Table.Winner
            )
        );
    }

    /// <summary>The boards of a finished round from one tick on, drawn by the same template as the live one.</summary>
    public static async Task<Results<Ok<List<string>>, Problem>> ShowBoards(
        string id,
        string? tick,
        Store<SnakeGame> store,
        Templates templates
    )
    {
        var game = await store.Find(id);
        if (game is null)
        {
            return Refusal.UnknownGame.ToProblem();
        }

        if (game.Table.Status != Status.Finished)
        {
            return Refusal.StillRunning.ToProblem();
        }

        if (ParseTick(tick, game) is not { } first)
        {
            return Problem.BadNumber("tick", 0, game.Arena.Ticks);
        }

        List<string> boards = [];
        foreach (var arena in game.Replay(first).Take(BoardsPerChunk))
        {
            var board = SnakeBoard.Create(new ArenaView(arena) { WithScores = true });
            boards.Add(Encoding.UTF8.GetString(templates.Render(board)));
        }
        return TypedResults.Ok(boards);
    }

    /// <summary>Without a tick, the newest is meant. Null if the round has no such tick.</summary>
    static int? ParseTick(string? tick, SnakeGame game) =>
        tick is null ? game.Arena.Ticks : (int?)WholeNumber.Parse(tick, 0, game.Arena.Ticks);

    static int[] ToPair(Cell cell) => [cell.X, cell.Y];
}

internal sealed record ExportedRound(
    string Id,
    string Status,
    int Width,
    int Height,
    int TickMs,
    int Tick,
    IEnumerable<int[]> Food,
    IEnumerable<ExportedSnake> Snakes,
    int? Winner
);

internal sealed record ExportedSnake(string? Name, bool Alive, int Score, string Heading, IEnumerable<int[]> Body);
