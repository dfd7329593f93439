using System.Text;
using Games.Features.Shared.GamePages;
using Games.Turns;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Games.Features.Shared.TurnGames;

/// <summary>A game as JSON for scripts, and as boards for the replay. Both show what the caller's seat may see.</summary>
internal sealed class TurnExport(
    TurnGameDescriptor descriptor,
    Store<TurnGame> store,
    Templates templates,
    SteadyClock clock
)
{
    public async Task<IResult> Show(string id, Visitor visitor)
    {
        var game = await store.Find(id);
        if (game?.Table.Kind != descriptor.Kind)
        {
            return TableRefusals.UnknownGame.ToProblem();
        }
        var common = ExportedTurnGame.Of(game, game.Table.SeatOf(visitor.Id), clock.Now());
        return TypedResults.Ok<object>(descriptor.Export(game, common));
    }

    /// <summary>The board of a finished game before its first move and after each.</summary>
    public async Task<Results<Ok<List<string>>, Problem>> ShowBoards(string id, Visitor visitor)
    {
        var game = await store.Find(id);
        if (game?.Table.Kind != descriptor.Kind)
        {
            return TableRefusals.UnknownGame.ToProblem();
        }
        if (game.Table.Status != Status.Finished)
        {
            return TableRefusals.StillRunning.ToProblem();
        }
        var viewer = new BoardModel(game.Table, game.Table.SeatOf(visitor.Id));
        List<string> boards = [];
        foreach (var earlier in game.Replay(game.Log))
        {
            var html = templates.Render(descriptor.RenderBoard(earlier, viewer));
            boards.Add(Encoding.UTF8.GetString(html));
        }
        return TypedResults.Ok(boards);
    }
}

/// <summary>The export again after each change.</summary>
internal sealed class TurnJson(string id, TurnGameDescriptor descriptor, Store<TurnGame> store, SteadyClock clock)
    : JsonBroadcast<TurnGame?>(Subjects.Game(id))
{
    protected override ValueTask<TurnGame?> Read() => store.Find(id);

    protected override int AudienceOf(TurnGame? game, string playerId) =>
        game is null ? 0 : Audience.Of(game.Table, playerId).Number;

    protected override object Describe(TurnGame? game, int audience)
    {
        if (game is null)
        {
            return DeletedGame.Json(id);
        }
        return descriptor.Export(game, ExportedTurnGame.Of(game, new Audience(audience).Seat, clock.Now()));
    }
}
