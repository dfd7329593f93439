using System.Threading.RateLimiting;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Sessions;
using static System.Threading.RateLimiting.RateLimitPartition;

namespace Games.Infrastructure.Guards;

/// <summary>
/// For routes that hash a password. An address takes its turns one at a time, so its flood holds one place in the queue
/// for the hasher, and guesses made in parallel are all counted. It is a filter, so a slow body holds no turn.
/// </summary>
internal sealed class PasswordQueue(LimitSettings limits) : IEndpointFilter, IDisposable
{
    readonly PartitionedRateLimiter<HttpContext> turns = PartitionedRateLimiter.CreateChained(
        PartitionedRateLimiter.Create<HttpContext, string>(http => GetConcurrencyLimiter(Visitor.Of(http).Id, _ => new() { PermitLimit = 1, QueueLimit = 20 })),
        PartitionedRateLimiter.Create<HttpContext, string>(http => GetConcurrencyLimiter(http.Address(), _ => new() { PermitLimit = 1, QueueLimit = 250 })));

    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        if (!limits.Enabled) return await next(context);
        using var turn = await turns.AcquireAsync(context.HttpContext, 1, context.HttpContext.RequestAborted);
        return turn.IsAcquired ? await next(context) : new TooMany("Too many logins from your address are waiting. Try again in a moment.", TimeSpan.FromSeconds(10));
    }

    public void Dispose() => turns.Dispose();
}
