using System.Threading.RateLimiting;
using static System.Threading.RateLimiting.RateLimitPartition;

namespace Games.Features.Auth;

/// <summary>
/// For routes that hash a password. An address takes its turns one at a time, so its flood holds one place in the queue
/// for the hasher, and guesses made in parallel are all counted. It is a filter, so a slow body holds no turn.
/// </summary>
internal sealed class PasswordQueue : IEndpointFilter, IDisposable
{
    static readonly Problem QueueIsFull = Problem.TooMany(
        T("Too many logins from your address are waiting. Try again in a moment."),
        TimeSpan.FromSeconds(10)
    );

    readonly PartitionedRateLimiter<HttpContext>[] parts =
    [
        OneAtATime(http => Visitor.Of(http).Id, queueLimit: 20),
        OneAtATime(http => http.Address(), queueLimit: 250),
    ];
    readonly PartitionedRateLimiter<HttpContext> turns;

    readonly AppInfo app;

    public PasswordQueue(AppInfo app)
    {
        this.app = app;
        turns = PartitionedRateLimiter.CreateChained(parts);
    }

    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        if (!app.HasLimits)
        {
            return await next(context);
        }

        using var turn = await turns.AcquireAsync(context.HttpContext, 1, context.HttpContext.RequestAborted);
        if (!turn.IsAcquired)
        {
            return QueueIsFull;
        }

        return await next(context);
    }

    static PartitionedRateLimiter<HttpContext> OneAtATime(Func<HttpContext, string> keyOf, int queueLimit) =>
        PartitionedRateLimiter.Create<HttpContext, string>(http =>
            GetConcurrencyLimiter(keyOf(http), _ => new() { PermitLimit = 1, QueueLimit = queueLimit })
        );

    // A chain does not dispose its parts, and each has a timer.
    public void Dispose()
    {
        turns.Dispose();
        Array.ForEach(parts, part => part.Dispose());
    }
}
