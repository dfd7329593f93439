using Games.Connect4;
using Games.Connect4.Live;
using Games.Db;
using Games.Features.Analysis;
using Games.Features.Chat;
using Games.Features.Common;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Datastar;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;

namespace Games.Features.Connect4;

/// <summary>Connect 4 over HTTP. Each handler reads its command, asks the Store, and replies.</summary>
internal static class Connect4Routes
{
    public static void AddConnect4(this IServiceCollection services)
    {
        services.AddStore<Connect4Store, Game>();
        services.AddSingleton<Timekeeper>().AddSingleton<Opponent>().AddSingleton<QuickMatch>().AddHostedService<Deadlines>();
    }

    public static void MapConnect4(this WebApplication app)
    {
        app.MapPost("/games", NewGames.Create);
        app.MapPost("/games/match", NewGames.Match);
        var game = app.MapGroup("/games/{id}");
        game.MapGet("/", ShowPage);
        game.MapStream("/events", Stream);
        game.MapGet("/export", GameRecord.Export);
        game.MapGet("/replay", GameRecord.Boards);
        game.MapPost("/drop", Drop);
        game.MapPost("/resign", Plain((game, act) => game.Resign(act)));
        game.MapPost("/abort", Plain((game, act) => game.Abort(act)));
        game.MapPost("/draw", Plain((game, act) => game.Draw(act)));
        game.MapPost("/takeback", Plain((game, act) => game.Takeback(act)));
        game.MapPost("/decline", Plain((game, act) => game.Decline(act)));
        game.MapPost("/claim", Claim);
        new TableRoutes<Game>(GameKind.Connect4).Map(game);
    }

    static async Task<IResult> ShowPage(string id, string? move, Visitor visitor, GamePageReader<Game> pages, Reviews reviews, Conversations conversations)
    {
        if (await pages.Read(id) is not { Game: var game } state || await conversations.View(id, visitor) is not { } chat) return Refusal.UnknownGame.ToProblem();
        var (shown, problem) = QueryNumber.Read("move", move, 0, game.Moves.Length, standard: game.Moves.Length);
        var review = ReviewView.IsFor(game) ? new ReviewView(game, await reviews.Kept(game), Progress.Searching) : null;
        return problem ?? GamePage.Create(new(new(state, Audience.Of(game.Table, visitor.Id)), shown, review, chat));
    }

    static async Task<IResult> Stream(string id, HttpContext http, GamePageReader<Game> pages, QuickMatch match, Reviews reviews, Conversations conversations, Urls urls)
    {
        if (await pages.Read(id) is not { Game: var game }) return TableReplies.NoStream(http.Request, urls);
        var isSeekersPage = game.IsSeeking && http.Request.IsDatastar() && game.Table.HostId == Visitor.Of(http).Id;
        if (isSeekersPage && await match.Return(game) is { } paired && paired != id) return Reply.GoTo(urls.Game(GameKind.Connect4, paired));

        Broadcast[] review = ReviewView.IsFor(game) ? [new ReviewBroadcast(game, reviews)] : [];
        var table = new GameBroadcast<Game>(id, pages, urls, (state, audience) => GameComponent.Create(new(state, audience)));
        return new StreamResult(id, [table, .. review, .. conversations.Feeds(game.Table)]);
    }

    static Task<IResult> Drop(string id, Command command, Store<Game> store, Timekeeper timekeeper)
    {
        var column = command.Number("col", 0, Board.Columns - 1);
        return Apply(id, command, store, timekeeper, (game, act) => game.Drop(act, column));
    }

    static Task<IResult> Claim(string id, Command command, Store<Game> store, Timekeeper timekeeper, Presence presence) =>
        Apply(id, command, store, timekeeper, (game, act) => game.Claim(act, presence.HasLeft));

    /// <summary>The handler of a command that has no field but the version.</summary>
    static Delegate Plain(Func<Game, Act, Outcome<Game>> rule) =>
        (string id, Command command, Store<Game> store, Timekeeper timekeeper) => Apply(id, command, store, timekeeper, rule);

    static async Task<IResult> Apply(string id, Command command, Store<Game> store, Timekeeper timekeeper, Func<Game, Act, Outcome<Game>> rule)
    {
        var act = new Act(command.Visitor.Id, await timekeeper.Now(), command.OptionalNumber("version", 0, int.MaxValue));
        return command.Problem ?? command.Answer(await store.Change(id, game => rule(game, act)));
    }
}
