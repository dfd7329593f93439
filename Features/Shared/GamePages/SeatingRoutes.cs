using Games.Features.Shared.Layout;

namespace Games.Features.Shared.GamePages;

/// <summary>The commands that are the same for every kind of game.</summary>
internal static class SeatingRoutes
{
    /// <param name="game">The group of one game's routes, whose pattern has an <c>{id}</c>.</param>
    public static void MapSeating<TGame>(this RouteGroupBuilder game)
        where TGame : class, IGame<TGame>
    {
        game.MapPost("/join", Join<TGame>);
        game.MapPost("/rematch", Rematch<TGame>).Produces<CreatedPage>(StatusCodes.Status201Created);
        game.MapDelete("/", Delete<TGame>);
    }

    static async Task<CommandResult> Join<TGame>(
        string id,
        JoinRequest request,
        Visitor visitor,
        HttpContext http,
        Store<TGame> store,
        Guests guests,
        SteadyClock clock
    )
        where TGame : class, IGame<TGame>
    {
        var game = await store.Find(id);
        if (game is null)
        {
            return TableRefusals.UnknownGame.ToProblem();
        }

        if (!Guests.TryIdentify(visitor, request.Nickname, out var player, out var nameProblem))
        {
            return nameProblem;
        }

        // The rule is tried first, so that a join that is refused stores no guest.
        if (game.Join(player, clock.Now()).Refusal is { } refusal)
        {
            return refusal.ToProblem();
        }

        var problem = await guests.Save(http, player);
        if (problem is not null)
        {
            return problem;
        }

        var outcome = await store.Change(id, current => current.Join(player, clock.Now()));
        return outcome.ToResult();
    }

    static async Task<CommandResult> Rematch<TGame>(
        string id,
        RematchRequest request,
        Visitor visitor,
        Store<TGame> store,
        GameLifecycle<TGame> lifecycle,
        Urls urls
    )
        where TGame : class, IGame<TGame>
    {
        var next = await lifecycle.Rematch(id, visitor.Id);
        if (next.Value is null)
        {
            return next.ToResult();
        }

        var rematch = await store.Find(next.Value);
        if (request.Stay && rematch?.Table.Status == Status.Waiting)
        {
            return CommandResult.Done();
        }

        return CommandResult.GoToCreated(next.Value, urls.Game(TGame.Kind, next.Value));
    }

    static async Task<CommandResult> Delete<TGame>(string id, Visitor visitor, GameLifecycle<TGame> lifecycle)
        where TGame : class, IGame<TGame>
    {
        var refusal = await lifecycle.Delete(id, visitor.Id);
        var isOutAlready = refusal == TableRefusals.UnknownGame || refusal == TableRefusals.NotSeated;
        return refusal?.AsRepeatIf(isOutAlready).ToResult() ?? CommandResult.Done();
    }

    /// <param name="Stay">Do not lead to the rematch while it waits for the opponent.</param>
    sealed record RematchRequest(bool Stay = false);

    sealed record JoinRequest([KeepEmpty] string? Nickname);
}
