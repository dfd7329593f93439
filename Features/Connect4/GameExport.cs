using System.Text;
using Games.Connect4;
using Games.Features.Shared.GamePages;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Games.Features.Connect4;

/// <summary>A game as JSON for scripts, and as boards for the replay.</summary>
internal static class GameExport
{
    public static async Task<Results<Ok<ExportedGame>, Problem>> Show(
        string id,
        Visitor visitor,
        Store<Game> store,
        SteadyClock clock
    )
    {
        var game = await store.Find(id);
        if (game is null)
        {
            return TableRefusals.UnknownGame.ToProblem();
        }

        return TypedResults.Ok(ExportedGame.Of(game, game.Table.SeatOf(visitor.Id), clock.Now()));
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
            return TableRefusals.UnknownGame.ToProblem();
        }

        if (game.Table.Status != Status.Finished)
        {
            return TableRefusals.StillRunning.ToProblem();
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

/// <summary>The export again after each change.</summary>
internal sealed class GameJson(string id, Store<Game> store, SteadyClock clock)
    : JsonBroadcast<Game?>(Subjects.Game(id))
{
    protected override ValueTask<Game?> Read() => store.Find(id);

    protected override int AudienceOf(Game? game, string playerId) =>
        game is null ? 0 : Audience.Of(game.Table, playerId).Number;

    protected override object Describe(Game? game, int audience) =>
        game is null ? DeletedGame.Json(id) : ExportedGame.Of(game, new Audience(audience).Seat, clock.Now());
}
