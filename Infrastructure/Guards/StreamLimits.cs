using System.Threading.RateLimiting;
using Microsoft.Extensions.Options;
using static System.Threading.RateLimiting.RateLimitPartition;

namespace LivePages;

/// <summary>
/// Limits open streams. A stream outlasts the rate-limiting middleware, so it holds its lease itself.
/// </summary>
internal sealed class StreamLimits(IOptions<LimitOptions> options) : IDisposable
{
    readonly LimitOptions limits = options.Value;
    readonly PartitionedRateLimiter<HttpContext> open = PartitionedRateLimiter.CreateChained(
        AtMost(options.Value.StreamsPerPlayer, http => Visitor.Of(http).Id),
        AtMost(options.Value.StreamsPerAddress, http => http.Address())
    );

    public Problem TooManyStreams =>
        Problem.TooMany(
            $"Too many pages are open: the limit is {limits.StreamsPerPlayer} for a player "
                + $"and {limits.StreamsPerAddress} for an address. Close some.",
            TimeSpan.FromSeconds(5)
        );

    /// <param name="lease">Counts the stream until it is disposed. It is null while limits are off.</param>
    public bool TryAcquire(HttpContext http, out RateLimitLease? lease)
    {
        lease = limits.Enabled ? open.AttemptAcquire(http) : null;
        return lease is null || lease.IsAcquired;
    }

    public void Dispose() => open.Dispose();

    static PartitionedRateLimiter<HttpContext> AtMost(int streams, Func<HttpContext, string> keyOf) =>
        PartitionedRateLimiter.Create<HttpContext, string>(http =>
            GetConcurrencyLimiter(keyOf(http), _ => new() { PermitLimit = streams })
        );
}
