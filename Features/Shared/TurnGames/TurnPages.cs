using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Games.Turns;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Shared.TurnGames;

/// <param name="Shown">How many moves the replay shows.</param>
/// <param name="Earlier">The board after that many moves, if it is not the last.</param>
public sealed record TurnPageView(
    TurnView Game,
    int Shown,
    RazorSlice? Earlier,
    RazorSlice[] ReplaySections,
    PageSurroundings Around
);

/// <summary>The page of a turn-based game, and its stream.</summary>
internal sealed class TurnPages(
    TurnGameDescriptor descriptor,
    GamePageReader<TurnGame> pages,
    GamePageParts parts,
    IEnumerable<IReplaySection> allSections,
    Store<TurnGame> store,
    SteadyClock clock,
    Urls urls
)
{
    readonly IReplaySection[] replaySections = [.. allSections.Where(section => section.Kind == descriptor.Kind)];

    /// <param name="move">For a finished game: how many moves the replay shows.</param>
    public async Task<Results<RazorSlice, Problem>> Show(string id, string? move, Visitor visitor)
    {
        var state = await pages.Read(id);
        if (state?.Descriptor != descriptor)
        {
            return TableRefusals.UnknownGame.ToProblem();
        }
        var around = await parts.Read(state.Table, visitor);
        if (around is null)
        {
            return TableRefusals.UnknownGame.ToProblem();
        }
        var game = state.Game;
        var moves = game.Log.Length;
        var asked = move is null ? moves : (int?)WholeNumber.Parse(MangledLinks.WithoutPunctuation(move), 0, moves);
        if (asked is not { } shown)
        {
            return Problem.BadNumber("move", 0, moves);
        }
        var view = new TurnView(state, Audience.Of(state.Table, visitor.Id), urls);
        RazorSlice? earlier = null;
        if (game.Table.Status == Status.Finished && shown < moves)
        {
            earlier = descriptor.RenderBoard(
                game.Replay(game.Log[..shown]).Last(),
                new BoardModel(game.Table, view.Seat)
            );
        }
        var sections = await Task.WhenAll(replaySections.Select(section => section.Read(game, shown, visitor.Id)));
        return TurnPage.Create(new TurnPageView(view, shown, earlier, sections, around));
    }

    public async Task<Results<StreamResult, CommandResult>> Stream(string id, Visitor visitor, HttpRequest request)
    {
        var game = await store.Find(id);
        if (game?.Table.Kind != descriptor.Kind)
        {
            return DeletedGame.StreamAnswer(request, urls);
        }
        var elsewhere = await parts.Arrive(game.Table, visitor, request);
        if (elsewhere is not null)
        {
            return elsewhere;
        }
        var sections = await Task.WhenAll(
            replaySections.Select(section => section.Broadcasts(game, request.HttpContext))
        );
        Broadcast[] broadcasts =
        [
            new GameBroadcast<TurnGame>(id, pages, urls, (state, audience) =>
                TurnComponent.Create(new TurnView(state, audience, urls))
            ),
            .. sections.SelectMany(ofSection => ofSection),
            .. await parts.Broadcasts(game.Table),
        ];
        return new StreamResult(id, broadcasts) { Json = new TurnJson(id, descriptor, store, clock) };
    }
}
