using System.Text;
using System.Text.Json;
using Games.Connect4;
using Games.Db;
using Games.Features.Common;
using Games.Infrastructure.Streams;

namespace Games.Features.Connect4;

/// <summary>A game as JSON for scripts, and as boards for the replay.</summary>
internal static class GameRecord
{
    public static async Task<IResult> Export(string id, Store<Game> store, TimeProvider clock)
    {
        if (await store.Find(id) is not { Table: var table } game) return Refusal.UnknownGame.ToProblem();
        var export = JsonSerializer.SerializeToNode(new
        {
            id,
            status = table.Aborted ? "aborted" : table.Status.Word(),
            version = game.Version,
            moves = game.Moves,
            players = table.Seats.Select(seat => seat is { Invited: false } ? new { name = seat.Player.Name } : null),
            winner = table.Winner,
            reason = game.Reason?.Word(),
        })!;
        if (game.Terms.Clock is not null) export["clockMs"] = JsonSerializer.SerializeToNode((long[])[game.TimeLeft(0, clock.Now()), game.TimeLeft(1, clock.Now())]);
        return Results.Json(export);
    }

    /// <summary>The board of a finished game before its first move and after each.</summary>
    public static async Task<IResult> Boards(string id, Store<Game> store, Templates templates) =>
        await store.Find(id) is not { } game ? Refusal.UnknownGame.ToProblem()
        : game.Table.Status != Status.Finished ? Refusal.StillRunning.ToProblem()
        : Results.Json(Enumerable.Range(0, game.Moves.Length + 1).Select(moves => Encoding.UTF8.GetString(templates.Render(StillBoard.Create(BoardView.After(game.Moves[..moves]))))));
}
