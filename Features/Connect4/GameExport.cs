using System.Text;
using System.Text.Json.Serialization;
using Games.Connect4;
using Games.Db;
using Games.Features.GamePages;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Streams;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Games.Features.Connect4;

/// <summary>A game as JSON for scripts, and as boards for the replay.</summary>
internal static class GameExport
{
    public static async Task<Results<Ok<ExportedGame>, Problem>> Show(string id, Store<Game> store, SteadyClock clock)
    {
        var game = await store.Find(id);
        if (game is null)
        {
            return Refusal.UnknownGame.ToProblem();
        }

        var table = game.Table;
        var status = table.Aborted ? "aborted" : table.Status.Word();
        var players = table.Seats.Select(seat =>
            seat is { Invited: false } ? new ExportedPlayer(seat.Player.Name) : null
        );
        var now = clock.Now();
        long[]? clockMs = game.Terms.Clock is null ? null : [game.TimeLeft(0, now), game.TimeLeft(1, now)];
        return TypedResults.Ok(
            new ExportedGame(id, status, game.Version, game.Moves, players, table.Winner, game.Reason?.Word(), clockMs)
        );
    }

    /// <summary>The board of a finished game before its first move and after each.</summary>
    public static async Task<Results<Ok<List<string>>, Problem>> ShowBoards(
        string id,
        Store<Game> store,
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

        List<string> boards = [];
        for (var count = 0; count <= game.Moves.Length; count++)
        {
            var board = StillBoard.Create(BoardView.After(game.Moves[..count]));
            boards.Add(Encoding.UTF8.GetString(templates.Render(board)));
        }
        return TypedResults.Ok(boards);
    }
}

internal sealed record ExportedGame(
    string Id,
    string Status,
    int Version,
    string Moves,
    IEnumerable<ExportedPlayer?> Players,
    int? Winner,
    string? Reason,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] long[]? ClockMs
);

internal sealed record ExportedPlayer(string Name);
