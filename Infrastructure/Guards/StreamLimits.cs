using System.Threading.RateLimiting;
using Microsoft.Extensions.Options;
using static System.Threading.RateLimiting.RateLimitPartition;

namespace LivePages;

/// <summary>
/// Limits open streams. A stream outlasts the rate-limiting middleware, so it holds its lease itself.
/// </summary>
internal sealed class StreamLimits : IDisposable
{
    readonly LimitOptions limits;
    readonly PartitionedRateLimiter<HttpContext>[] parts;
    readonly PartitionedRateLimiter<HttpContext> open;

    public StreamLimits(IOptions<LimitOptions> options)
    {
        limits = options.Value;
        parts =
        [
            AtMost(limits.StreamsPerPlayer, http => Visitor.Of(http).Id),
            AtMost(limits.StreamsPerAddress, http => http.Address()),
        ];
        open = PartitionedRateLimiter.CreateChained(parts);
    }

    public Problem TooManyStreams =>
        Problem.TooMany(
            T(
                "Too many pages are open: the limit is {streamsPerPlayer} for a player and {streamsPerAddress} for an address. Close some.",
                limits.StreamsPerPlayer,
                limits.StreamsPerAddress
            ),
            TimeSpan.FromSeconds(5)
        );

    /// <param name="lease">Counts the stream until it is disposed. It is null while limits are off.</param>
    public bool TryAcquire(HttpContext http, out RateLimitLease? lease)
    {
        lease = limits.Enabled ? open.AttemptAcquire(http) : null;
        return lease is null || lease.IsAcquired;
    }

    // A chain does not dispose its parts, and each has a timer.
    public void Dispose()
    {
        open.Dispose();
        Array.ForEach(parts, part => part.Dispose());
    }

    static PartitionedRateLimiter<HttpContext> AtMost(int streams, Func<HttpContext, string> keyOf) =>
        PartitionedRateLimiter.Create<HttpContext, string>(http =>
            GetConcurrencyLimiter(keyOf(http), _ => new() { PermitLimit = streams })
        );
}
