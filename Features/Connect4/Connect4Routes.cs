using System.ComponentModel.DataAnnotations;
using Games.Connect4;
using Games.Connect4.Live;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Connect4;

/// <summary>
/// Connect 4 over HTTP. Each command's handler gets a valid request, hands the Store a rule, and replies.
/// </summary>
internal static class Connect4Routes
{
    public static void MapConnect4(this IEndpointRouteBuilder routes)
    {
        routes
            .MapPost(Connect4Feature.RoutePrefix, NewGameRoutes.Create)
            .Produces<CreatedPage>(StatusCodes.Status201Created);
        routes
            .MapPost($"{Connect4Feature.RoutePrefix}/match", NewGameRoutes.Match)
            .Produces<CreatedPage>(StatusCodes.Status201Created);

        var game = routes.MapGroup(Connect4Feature.RoutePrefix + "/{id}");
        game.MapGet("/", ShowPage).MendingLinks();
        game.MapStream<ExportedGame>("/events", Stream);
        game.MapGet("/export", GameExport.Show);
        game.MapGet("/replay", GameExport.ShowBoards);
        game.MapPost("/drop", Drop);
        game.MapPost("/resign", HandlerFor((game, action) => game.Resign(action)));
        game.MapPost("/abort", HandlerFor((game, action) => game.Abort(action)));
        game.MapPost("/draw", HandlerFor((game, action) => game.Draw(action)));
        game.MapPost("/takeback", Takeback);
        game.MapPost("/decline", HandlerFor((game, action) => game.Decline(action)));
        game.MapPost("/claim", Claim);
        game.MapGroup("").AddEndpointFilter<FirstMoveLimitFilter>().MapSeating<Game>();
    }

    static async Task<CommandResult> Drop(
        string id,
        DropRequest request,
        Visitor visitor,
        Store<Game> store,
        Timekeeper timekeeper
    )
    {
        var now = await timekeeper.Now();
        var action = new PlayerAction(visitor.Id, now, request.Version);
        var outcome = await store.Change(id, game => game.Drop(action, request.Col, request.ThinkMs));
        return outcome.ToResult();
    }

    static async Task<CommandResult> Takeback(
        string id,
        TakebackRequest request,
        Visitor visitor,
        Store<Game> store,
        Timekeeper timekeeper
    )
    {
        var now = await timekeeper.Now();
        var action = new PlayerAction(visitor.Id, now, request.Version);
        var outcome = await store.Change(id, game => game.Takeback(action, request.Accept));
        return outcome.ToResult();
    }

    static async Task<CommandResult> Claim(
        string id,
        ActionRequest request,
        Visitor visitor,
        Store<Game> store,
        Timekeeper timekeeper,
        Presence presence
    )
    {
        var now = await timekeeper.Now();
        var action = new PlayerAction(visitor.Id, now, request.Version);
        var outcome = await store.Change(id, game => game.Claim(action, presence.HasLeft));
        return outcome.ToResult();
    }

    /// <summary>The handler of a command that has no field but the version.</summary>
    static Delegate HandlerFor(Func<Game, PlayerAction, Outcome<Game>> rule) =>
        async (string id, ActionRequest request, Visitor visitor, Store<Game> store, Timekeeper timekeeper) =>
        {
            var now = await timekeeper.Now();
            var action = new PlayerAction(visitor.Id, now, request.Version);
            var outcome = await store.Change(id, game => rule(game, action));
            return outcome.ToResult();
        };

    /// <param name="move">For a finished game: how many moves the replay shows.</param>
    static async Task<Results<RazorSlice, Problem>> ShowPage(
        string id,
        string? move,
        Visitor visitor,
        GamePageReader<Game> pages,
        IEnumerable<IReplaySection> replaySections,
        GameChats chats
    )
    {
        var state = await pages.Read(id);
        var chat = await chats.View(id, visitor);
        if (state is null || chat is null)
        {
            return TableRefusals.UnknownGame.ToProblem();
        }

        var moves = state.Game.Moves.Length;
        var shown = move is null ? moves : (int?)WholeNumber.Parse(MangledLinks.WithoutPunctuation(move), 0, moves);
        if (shown is null)
        {
            return Problem.BadNumber("move", 0, moves);
        }

        var sections = await Task.WhenAll(
            replaySections.Select(section => section.Read(state.Game, shown.Value, visitor.Id))
        );
        var view = new GameView(state, Audience.Of(state.Table, visitor.Id));
        return GamePage.Create(new GamePageView(view, shown.Value, sections, chat));
    }

    static async Task<Results<StreamResult, CommandResult>> Stream(
        string id,
        Visitor visitor,
        HttpRequest request,
        GamePageReader<Game> pages,
        Store<Game> store,
        SteadyClock clock,
        QuickMatch quickMatch,
        IEnumerable<IReplaySection> replaySections,
        GameChats chats,
        Urls urls
    )
    {
        var page = await pages.Read(id);
        if (page?.Game is not { } game)
        {
            return DeletedGame.StreamAnswer(request, urls);
        }

        var isSeekersPage = game.IsSeeking && game.Table.HostId == visitor.Id && request.IsDatastar();
        if (isSeekersPage)
        {
            var pairedId = await quickMatch.Return(game);
            if (pairedId is not null && pairedId != id)
            {
                return CommandResult.GoTo(urls.Game(Game.Kind, pairedId));
            }
        }

        var sections = await Task.WhenAll(
            replaySections.Select(section => section.Broadcasts(game, request.HttpContext))
        );
        Broadcast[] broadcasts =
        [
            new GameBroadcast<Game>(id, pages, urls, (state, audience) =>
                GameComponent.Create(new GameView(state, audience))
            ),
            .. sections.SelectMany(ofSection => ofSection),
            .. chats.Broadcasts(game.Table),
        ];
        return new StreamResult(id, broadcasts) { Json = new GameJson(id, store, clock) };
    }

    /// <param name="Version">The version of the board that the player saw. It makes a repeat harmless.</param>
    /// <param name="ThinkMs">Any number is taken, since a device's faulty clock should not cost a move.</param>
    sealed record DropRequest(
        [Range(0, Board.Columns - 1)] int Col,
        int? Version,
        [Range(-(1L << 62), 1L << 62)] long? ThinkMs
    );

    sealed record TakebackRequest(int? Version, bool? Accept);

    sealed record ActionRequest(int? Version);
}
