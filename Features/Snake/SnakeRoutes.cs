using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Games.Matchmaking;
using Games.Snake;
using Games.Snake.Live;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.Options;
using RazorSlices;

namespace Games.Features.Snake;

/// <summary>
/// Snake over HTTP. Seats, rematches and chat are the same as for any game; only the running round is its own.
/// </summary>
internal static class SnakeRoutes
{
    public static void MapSnake(this IEndpointRouteBuilder routes)
    {
        var options = routes.ServiceProvider.GetRequiredService<IOptions<SnakeOptions>>().Value;
        var snake = routes.ServiceProvider.GetRequiredService<SnakeDescriptor>();
        routes.MapPost(snake.RoutePrefix, Create).Produces<CreatedPage>(StatusCodes.Status201Created);
        routes.MapPost($"{snake.RoutePrefix}/match", Match).Produces<CreatedPage>(StatusCodes.Status201Created);

        var game = routes.MapGroup(snake.RoutePrefix + "/{id}");
        game.MapGet("/", ShowPage).MendingLinks().LeadingToCurrentTable();
        game.MapStream<ExportedRound>("/events", Stream);
        game.MapGet("/export", RoundExport.Show).WithMetadata(new WholeNumberParameter("tick"));
        game.MapGet("/replay", RoundExport.ShowBoards).WithMetadata(new WholeNumberParameter("tick"));
        game.MapPost("/turn", Steer).WithRate(T("turns"), options.TurnsPerSecond, options.TurnBurst);

        game.MapPost("/start", Start);
        SeatingRoutes.Map(game, snake);
    }

    static async Task<CommandResult> Create(
        NewSnakeRequest request,
        Visitor visitor,
        HttpContext http,
        SnakeDescriptor snake,
        NewGameHandler newGames,
        Database database
    )
    {
        if (request.Check() is { } badFields)
        {
            return badFields;
        }
        if (!Guests.TryIdentify(visitor, request.Nickname, out var host, out var nameProblem))
        {
            return nameProblem;
        }

        var bots = await database.Read(db => db.Bots(request.Bots));
        var capacity = request.Mode == Mode.Solo ? 1 : request.Setup.MaxSnakes;
        var seating = Seating.Of(host, capacity, bots) with { Listed = request.Listed, Terms = request.ToTerms() };
        return await newGames.Create(http, snake, host, seating, request.RequestId, request.Opponent);
    }

    static async Task<CommandResult> Match(
        SnakeMatchRequest request,
        Visitor visitor,
        HttpContext http,
        NewGameHandler newGames
    )
    {
        if (!Guests.TryIdentify(visitor, request.Nickname, out var player, out var nameProblem))
        {
            return nameProblem;
        }
        var terms = new Terms(Clock: "", request.Rated, Setup.Usual.Choices);
        return await newGames.Match(
            http,
            player,
            new Wish(SnakeGame.Kind, terms, Setup.Usual.MaxSnakes),
            request.RequestId
        );
    }

    static async Task<Results<RazorSlice, Problem>> ShowPage(
        string id,
        Visitor visitor,
        SnakePageReader pages,
        HighScores highScores,
        GamePageParts parts
    )
    {
        var state = await pages.Read(id);
        if (state is null)
        {
            return TableRefusals.UnknownGame.ToProblem();
        }
        var around = await parts.Read(state.Table, visitor);
        if (around is null)
        {
            return TableRefusals.UnknownGame.ToProblem();
        }

        ScoresView? scores = null;
        if (state.Game.IsSolo)
        {
            scores = await ScoresView.Read(highScores, [state.Game.Setup]);
        }

        var view = new SnakeView(state, Audience.Of(state.Table, visitor.Id));
        return SnakePage.Create(new SnakePageView(view, scores?.SeenBy(visitor.Id), around));
    }

    static async Task<Results<StreamResult, CommandResult>> Stream(
        string id,
        Visitor visitor,
        HttpRequest request,
        Store<SnakeGame> store,
        SnakePageReader pages,
        SteadyClock clock,
        LiveRounds rounds,
        Presence presence,
        HighScores highScores,
        GamePageParts parts,
        Urls urls
    )
    {
        var game = await store.Find(id);
        if (game is null)
        {
            return DeletedGame.StreamAnswer(request, urls);
        }

        var elsewhere = await parts.Arrive(game.Table, visitor, request);
        if (elsewhere is not null)
        {
            return elsewhere;
        }
        // Opening this stream is what makes a host present, and the countdown may be waiting for that.
        using var earlyVisit = presence.Enter(visitor.Id, id);
        if (game.Table.IsGathering)
        {
            await rounds.FollowSeats(id);
        }

        await rounds.Resume(id, visitor.Id);

        List<Broadcast> broadcasts =
        [
            new BoardBroadcast(id, pages),
            new GameBroadcast<SnakeGame>(id, pages, urls, (state, audience) =>
                SnakePanel.Create(new SnakeView(state, audience))
            ),
        ];
        if (game.IsSolo)
        {
            broadcasts.Add(new ScoresBroadcast(highScores, [game.Setup]));
        }

        broadcasts.AddRange(await parts.Broadcasts(game.Table));
        return new StreamResult(id, [.. broadcasts]) { Json = new RoundJson(id, store, rounds, clock) };
    }

    static async Task<CommandResult> Steer(string id, TurnRequest request, Visitor visitor, LiveRounds rounds)
    {
        var refusal = await rounds.Steer(
            id,
            visitor.Id,
            new Turn(request.Dir, request.Seq, request.Tick, request.Exact)
        );
        return refusal.ToResult();
    }

    static async Task<CommandResult> Start(
        string id,
        Visitor visitor,
        Store<SnakeGame> store,
        LiveRounds rounds,
        SteadyClock clock
    )
    {
        var outcome = await store.Change(id, game => game.Start(visitor.Id, clock.Now()));
        await rounds.FollowSeats(id);
        return outcome.ToResult();
    }
}
