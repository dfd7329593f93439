using Games.Connect4;
using Games.Connect4.Live;

namespace Games.Features.Connect4;

/// <summary>A join or a rematch may have started a game whose players are both here.</summary>
internal sealed class FirstMoveLimitFilter(Store<Game> store, FirstMoveLimits limits) : IEndpointFilter
{
    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var result = await next(context);
        var id = (string)context.HttpContext.GetRouteValue("id")!;
        var game = await store.Find(id);
        await limits.BeginIfBothAreHere(game?.Table.NextId ?? id);
        return result;
    }
}
