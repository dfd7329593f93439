using Games.Connect4;
using Games.Db;
using Games.Features.Chat;
using Games.Features.Common;
using Games.Features.Players;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;
using RazorSlices;

namespace Games.Features.Connect4;

/// <summary>Connect 4 over HTTP. Each handler reads its command, asks the Store, and replies.</summary>
internal static class Connect4Routes
{
    enum First { Me, Them, Random }

    public static void AddConnect4(this IServiceCollection services) => services.AddSingleton<Scenes<Game>>().AddStore<Connect4Store, Game>();

    public static void MapConnect4(this WebApplication app)
    {
        app.MapPost("/games", Create);
        var game = app.MapGroup("/games/{id}");
        game.MapGet("/", ShowPage);
        game.MapStream("/events", Stream);
        game.MapGet("/export", Export);
        game.MapPost("/drop", Drop);
        game.MapPost("/resign", Resign);
        new TableRoutes<Game>(GameKind.Connect4).Map(game);
    }

    static async Task<IResult> Create(Command command, Store<Game> store, Guests guests, Random random, Urls urls)
    {
        var (first, listed, requestId) = (command.Choice<First>("first", First.Me), command.Flag("listed"), command.Token("requestId"));
        var host = command.Player();
        if (command.Problem is { } problem) return problem;

        var game = Game.Open(Values.NewId(), host, hostStarts: first == First.Random ? random.Next(2) == 0 : first == First.Me, listed);
        return await guests.Keep(command, host) ?? command.GoToGame(await store.Add(game, requestId), GameKind.Connect4, urls);
    }

    static async Task<IResult> ShowPage(string id, Visitor visitor, Scenes<Game> scenes, Conversations conversations) =>
        await scenes.Read(id) is { } scene && await conversations.View(id, visitor) is { } chat
        ? GamePage.Create(new(new(scene, Audience.Of(scene.Game.Table, visitor.Id)), chat))
        : Refusal.UnknownGame.ToProblem();

    static async Task<IResult> Stream(string id, HttpRequest request, Scenes<Game> scenes, Conversations conversations, Urls urls) => await scenes.Read(id) is { } scene
        ? new Watch(id, [new TableRoom<Game>(id, scenes, urls, Render), .. conversations.Feeds(scene.Game.Table)])
        : TableReplies.NoStream(request, urls);

    static RazorSlice<GameView> Render(Scene<Game> scene, Audience audience) => GameComponent.Create(new(scene, audience));

    static async Task<IResult> Drop(string id, Command command, Store<Game> store)
    {
        var (column, version) = (command.Number("col", 0, Board.Columns - 1), command.OptionalNumber("version", 0, int.MaxValue));
        return command.Problem ?? command.Answer(await store.Change(id, game => game.Drop(command.Visitor.Id, column, version)));
    }

    static async Task<IResult> Resign(string id, Command command, Store<Game> store) =>
        command.Answer(await store.Change(id, game => game.Resign(command.Visitor.Id)));

    static async Task<IResult> Export(string id, Store<Game> store) => await store.Find(id) is { } game
        ? Results.Json(new
        {
            id,
            status = game.Table.Status.Word(),
            version = game.Version,
            moves = game.Moves,
            players = game.Table.Seats.Select(seat => seat is { Invited: false } ? new { name = seat.Player.Name } : null),
            winner = game.Table.Winner,
            reason = game.Reason?.Word(),
        })
        : Refusal.UnknownGame.ToProblem();
}
