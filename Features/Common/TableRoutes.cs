using Games.Db;
using Games.Features.Players;
using Games.Infrastructure.Commands;

namespace Games.Features.Common;

/// <summary>The commands that are the same for every kind of game.</summary>
internal sealed class TableRoutes<TGame>(GameKind kind) where TGame : class, IGame<TGame>
{
    public void Map(RouteGroupBuilder game)
    {
        game.MapPost("/join", Join);
        game.MapPost("/rematch", Rematch);
        game.MapDelete("/", Delete);
    }

    static async Task<IResult> Join(string id, Command command, Store<TGame> store, Guests guests, TimeProvider clock)
    {
        // A trial run first, so that a join that is refused stores no guest.
        if (await store.Find(id) is not { } game) return Refusal.UnknownGame.ToProblem();
        var player = command.Player();
        if (command.Problem is { } problem) return problem;
        if (game.Join(player, clock.Now()).Refusal is { } refusal) return refusal.ToProblem();

        return await guests.Keep(command, player) ?? command.Answer(await store.Change(id, current => current.Join(player, clock.Now())));
    }

    async Task<IResult> Rematch(string id, Command command, Store<TGame> store, Urls urls) =>
        command.GoToGame(await store.Rematch(id, command.Visitor.Id), kind, urls);

    static async Task<IResult> Delete(string id, Command command, Store<TGame> store) =>
        command.Answer(await store.Delete(id, command.Visitor.Id), Reply.Done());
}
