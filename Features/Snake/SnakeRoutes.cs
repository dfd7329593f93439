using Games.Features.Optional.Challenges;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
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
        routes.MapPost(SnakeFeature.RoutePrefix, Create).Produces<CreatedPage>(StatusCodes.Status201Created);

        var game = routes.MapGroup(SnakeFeature.RoutePrefix + "/{id}");
        game.MapGet("/", ShowPage).MendingLinks();
        game.MapStream<ExportedRound>("/events", Stream);
        game.MapGet("/export", RoundExport.Show).WithMetadata(new WholeNumberParameter("tick"));
        game.MapGet("/replay", RoundExport.ShowBoards).WithMetadata(new WholeNumberParameter("tick"));
        game.MapPost("/turn", Steer).WithRate("turns", options.TurnsPerSecond, options.TurnBurst);

        var seating = game.MapGroup("").AddEndpointFilter<FollowSeatsFilter>();
        seating.MapPost("/start", Start);
        seating.MapPost("/leave", Leave);
        seating.MapSeating<SnakeGame>();
    }

    static async Task<CommandResult> Create(
        NewSnakeRequest request,
        Visitor visitor,
        HttpContext http,
        ChallengeHandler<SnakeGame> newGames,
        Database database,
        Random random
    )
    {
        if (!Guests.TryIdentify(visitor, request.Nickname, out var host, out var nameProblem))
        {
            return nameProblem;
        }

        var bots = await database.Read(db => db.Bots(request.Bots));
        var capacity = request.Mode == Mode.Solo ? 1 : request.Setup.MaxSnakes;
        var seating = Seating.Of(host, capacity, bots) with { Listed = request.Listed };
        var terms = new SnakeTerms(request.Setup, Seed: (ulong)random.NextInt64(), request.Start);
        return await newGames.CreateAndGo(http, host, seating, terms, request.RequestId, request.Opponent);
    }

    static async Task<Results<RazorSlice, Problem>> ShowPage(
        string id,
        Visitor visitor,
        SnakePageReader pages,
        HighScores highScores,
        GameChats chats
    )
    {
        var state = await pages.Read(id);
        var chat = await chats.View(id, visitor);
        if (state is null || chat is null)
        {
            return TableRefusals.UnknownGame.ToProblem();
        }

        ScoresView? scores = null;
        if (state.Game.IsSolo)
        {
            scores = await ScoresView.Read(highScores, [state.Game.Setup]);
        }

        var view = new SnakeView(state, Audience.Of(state.Table, visitor.Id));
        return SnakePage.Create(new SnakePageView(view, scores, chat));
    }

    static async Task<Results<StreamResult, CommandResult>> Stream(
        string id,
        Visitor visitor,
        HttpRequest request,
        Store<SnakeGame> store,
        SnakePageReader pages,
        LiveRounds rounds,
        HostHandover handover,
        Presence presence,
        HighScores highScores,
        GameChats chats,
        Urls urls
    )
    {
        var game = await store.Find(id);
        if (game is null)
        {
            return DeletedGame.StreamAnswer(request, urls);
        }

        // Opening this stream is what makes a host present, and the countdown may be waiting for that.
        using var earlyVisit = presence.Enter(visitor.Id, id);
        if (game.Table.IsGathering)
        {
            handover.Watch(id);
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

        broadcasts.AddRange(chats.Broadcasts(game.Table));
        return new StreamResult(id, [.. broadcasts]) { Json = new RoundJson(id, store, rounds) };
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

    static async Task<CommandResult> Start(string id, Visitor visitor, Store<SnakeGame> store, SteadyClock clock)
    {
        var outcome = await store.Change(id, game => game.Start(visitor.Id, clock.Now()));
        return outcome.ToResult();
    }

    static async Task<CommandResult> Leave(string id, Visitor visitor, GameLifecycle<SnakeGame> lifecycle)
    {
        // Before the start this frees the seat. After it, the seat stays and the snake is taken out.
        var refusal = await lifecycle.Abandon(id, visitor.Id);
        var told = refusal == TableRefusals.UnknownGame ? refusal.AsRepeat() : refusal;
        return told.ToResult();
    }

    /// <summary>Any change of seats may start or stop a countdown, in this game or in its rematch.</summary>
    sealed class FollowSeatsFilter(Store<SnakeGame> store, LiveRounds rounds) : IEndpointFilter
    {
        public async ValueTask<object?> InvokeAsync(
            EndpointFilterInvocationContext context,
            EndpointFilterDelegate next
        )
        {
            var result = await next(context);
            var id = (string)context.HttpContext.GetRouteValue("id")!;
            await rounds.FollowSeats(id);

            var game = await store.Find(id);
            if (game?.Table.NextId is { } nextId)
            {
                await rounds.FollowSeats(nextId);
            }

            return result;
        }
    }
}
