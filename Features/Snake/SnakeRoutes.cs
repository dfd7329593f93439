using Games.Connect4;
using Games.Db;
using Games.Features.Chat;
using Games.Features.Common;
using Games.Features.Players;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Guards;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Settings;
using Games.Infrastructure.Streams;
using Games.Snake;
using Games.Snake.Live;

namespace Games.Features.Snake;

/// <summary>Snake over HTTP. Seats, rematches and chat are the same as Connect 4's; only the running round is its own.</summary>
internal static class SnakeRoutes
{
    public static void AddSnake(this IServiceCollection services)
    {
        services.AddStore<SnakeStore, SnakeGame>();
        services.AddSettings<SnakeOptions>();
        services.AddSingleton<HighScores>().AddSingleton<SnakePageReader>();
        services.AddSingleton<LiveRounds>().AddHostedService(provider => provider.GetRequiredService<LiveRounds>());
    }

    public static void MapSnake(this WebApplication app)
    {
        app.MapPost("/snake", Create);
        var game = app.MapGroup("/snake/{id}");
        game.MapGet("/", ShowPage);
        game.MapStream("/events", Stream);
        game.MapGet("/export", SnakeRecord.Export);
        game.MapGet("/replay", SnakeRecord.Frames);
        game.MapPost("/turn", Turn).WithMetadata(new RateLimitPolicy("turns", app.Services.GetSettings<SnakeOptions>().TurnRate));

        var seating = game.MapGroup("").AddEndpointFilter(AttendAfter);
        seating.MapPost("/start", Start);
        seating.MapPost("/leave", Leave);
        new TableRoutes<SnakeGame>(GameKind.Snake).Map(seating);
    }

    static async Task<IResult> Create(Command command, Store<SnakeGame> store, Database database, Guests guests, Random random, Urls urls)
    {
        var (mode, setup) = (command.Choice<Mode>("mode", Mode.Multi), new Setup(command.Choice<Grid>("grid", Grid.Medium), command.Choice<Speed>("speed", Speed.Normal)));
        var (bots, listed, requestId) = (command.OptionalNumber("bots", 0, 7) ?? 0, command.Flag("listed"), command.Token("requestId"));
        var host = command.Player();
        if (command.Problem is { } problem) return problem;
        if (mode == Mode.Solo && bots > 0) return new Problem(400, "A solo game has no bots.", "bots");
        if (bots >= setup.MaxSnakes) return new Problem(400, $"A {setup.Grid.Word()} grid holds {setup.MaxSnakes} snakes, so at most {setup.MaxSnakes - 1} bots.", "bots");

        var game = SnakeGame.Open(Values.NewId(), host, mode, setup, await database.Read(db => db.Bots(bots)), listed, (ulong)random.NextInt64());
        return await guests.Keep(command, host) ?? command.GoToGame(await store.Add(game, requestId), GameKind.Snake, urls);
    }

    static async Task<IResult> ShowPage(string id, Visitor visitor, SnakePageReader pages, HighScores scores, Conversations conversations) =>
        await pages.Read(id) is { Game: var game } state && await conversations.View(id, visitor) is { } chat
        ? SnakePage.Create(new(new(state, Audience.Of(game.Table, visitor.Id)), game.IsSolo ? await ScoresView.Read(scores, [game.Setup]) : null, chat))
        : Refusal.UnknownGame.ToProblem();

    static async Task<IResult> Stream(
        string id, HttpContext http, Store<SnakeGame> store, SnakePageReader pages, LiveRounds rounds, Presence presence, HighScores scores, Conversations conversations, Urls urls)
    {
        if (await store.Find(id) is not { } game) return TableReplies.NoStream(http.Request, urls);
        // Opening this stream is what makes a host here, and the countdown may be waiting for that.
        using var early = presence.Enter(Visitor.Of(http).Id, id);
        if (game.Table.IsGathering) await rounds.Attend(id);
        await rounds.Resume(id, Visitor.Of(http).Id);

        Broadcast[] highScores = game.IsSolo ? [new ScoresBroadcast(scores, [game.Setup])] : [];
        var panel = new GameBroadcast<SnakeGame>(id, pages, urls, (state, audience) => SnakePanel.Create(new(state, audience)));
        return new StreamResult(id, [new BoardBroadcast(id, pages), panel, .. highScores, .. conversations.Feeds(game.Table)]);
    }

    static async Task<IResult> Turn(string id, Command command, LiveRounds rounds)
    {
        var (direction, seq) = (command.Choice<Direction>("dir"), command.OptionalLong("seq", 0, 1L << 53));
        return command.Problem ?? command.Answer(await rounds.Steer(id, command.Visitor.Id, direction, seq), Reply.Done());
    }

    static async Task<IResult> Start(string id, Command command, Store<SnakeGame> store, TimeProvider clock) =>
        command.Answer(await store.Change(id, game => game.Start(command.Visitor.Id, clock.Now())));

    static async Task<IResult> Leave(string id, Command command, Store<SnakeGame> store, LiveRounds rounds) =>
        command.Answer(await store.Abandon(id, command.Visitor.Id) ?? await rounds.Quit(id, command.Visitor.Id), Reply.Done());

    // Any change of seats may start or stop a countdown, in this game or in its rematch.
    static async ValueTask<object?> AttendAfter(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var (answer, services, id) = (await next(context), context.HttpContext.RequestServices, context.GetArgument<string>(0));
        await services.GetRequiredService<LiveRounds>().Attend(id);
        if (await services.GetRequiredService<Store<SnakeGame>>().Find(id) is { Table.NextId: { } nextId }) await services.GetRequiredService<LiveRounds>().Attend(nextId);
        return answer;
    }
}
