using Games.Features.Shared.Catalog;
using Games.Features.Shared.Layout;

namespace Games.Features.Shared.GamePages;

/// <summary>The commands that are the same for every kind of game.</summary>
internal sealed class SeatingRoutes(IGameLifecycle games, Guests guests, Urls urls)
{
    /// <param name="routes">The group of one game's routes, whose pattern has an <c>{id}</c>.</param>
    public static void Map(IEndpointRouteBuilder routes, GameDescriptor game)
    {
        var games = routes.ServiceProvider.GetRequiredService<GameLifecycles>()[game.Kind];
        var handlers = ActivatorUtilities.CreateInstance<SeatingRoutes>(routes.ServiceProvider, games);
        routes.MapPost("/join", handlers.Join);
        routes.MapPost("/rematch", handlers.Rematch).Produces<CreatedPage>(StatusCodes.Status201Created);
        routes.MapDelete("/", handlers.Delete);
        if (game.IsForGroups)
        {
            routes.MapPost("/leave", handlers.Leave);
        }
    }

    async Task<CommandResult> Join(string id, JoinRequest request, Visitor visitor, HttpContext http)
    {
        if (!Guests.TryIdentify(visitor, request.Nickname, out var player, out var nameProblem))
        {
            var table = await games.FindTable(id);
            return table is null ? TableRefusals.UnknownGame.ToProblem() : nameProblem;
        }
        // The rule is tried first, so that a join that is refused stores no guest.
        var refusal = await games.CheckJoin(id, player);
        if (refusal is not null)
        {
            return refusal.ToProblem();
        }
        var problem = await guests.Save(http, player);
        if (problem is not null)
        {
            return problem;
        }
        refusal = await games.Join(id, player);
        return refusal.ToResult();
    }

    async Task<CommandResult> Rematch(string id, RematchRequest request, Visitor visitor)
    {
        var next = await games.Rematch(id, visitor.Id);
        if (next.Value is null)
        {
            return next.ToResult();
        }
        var rematch = await games.FindTable(next.Value);
        if (request.Stay && rematch?.Status == Status.Waiting)
        {
            return CommandResult.Done();
        }
        return CommandResult.GoToCreated(next.Value, urls.Game(games.Kind, next.Value));
    }

    async Task<CommandResult> Delete(string id, Visitor visitor)
    {
        var refusal = await games.Delete(id, visitor.Id);
        var isOutAlready = refusal == TableRefusals.UnknownGame || refusal == TableRefusals.NotSeated;
        return refusal?.AsRepeatIf(isOutAlready).ToResult() ?? CommandResult.Done();
    }

    // Before the start this frees the seat. After it, the seat stays and its player is out.
    async Task<CommandResult> Leave(string id, Visitor visitor)
    {
        var refusal = await games.Abandon(id, visitor.Id);
        var isOutAlready = refusal == TableRefusals.UnknownGame || refusal == TableRefusals.NotSeated;
        var told = isOutAlready ? refusal!.AsRepeat() : refusal;
        return told.ToResult();
    }

    /// <param name="Stay">Do not lead to the rematch while it waits for the opponent.</param>
    internal sealed record RematchRequest(bool Stay = false);

    internal sealed record JoinRequest([KeepEmpty] string? Nickname);
}
