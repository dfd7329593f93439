using System.Threading.RateLimiting;

namespace Games.Infrastructure.Guards;

/// <summary>
/// One of the framework's limiters for each key. <c>PartitionedRateLimiter.Create</c> does the same, but wakes ten
/// times a second to refill them, which is most of an idle server's CPU. This refills each one when it is asked.
/// </summary>
internal sealed class KeyedLimiter<TResource>(Func<TResource, RateLimitPartition<string>> partitionOf)
    : PartitionedRateLimiter<TResource>
{
    const int SweepIntervalMs = 10_000;

    readonly Lock gate = new();
    readonly Dictionary<string, RateLimiter> limiters = [];
    long sweptAt = Environment.TickCount64;

    public override RateLimiterStatistics? GetStatistics(TResource resource)
    {
        lock (gate)
        {
            return LimiterOf(resource).GetStatistics();
        }
    }

    protected override RateLimitLease AttemptAcquireCore(TResource resource, int permitCount)
    {
        lock (gate)
        {
            return LimiterOf(resource).AttemptAcquire(permitCount);
        }
    }

    /// <summary>
    /// Only a limiter of concurrency may have a queue, since nothing here would refill another for it.
    /// </summary>
    protected override ValueTask<RateLimitLease> AcquireAsyncCore(
        TResource resource,
        int permitCount,
        CancellationToken cancellationToken
    )
    {
        lock (gate)
        {
            return LimiterOf(resource).AcquireAsync(permitCount, cancellationToken);
        }
    }

    static void Refill(RateLimiter limiter) => (limiter as ReplenishingRateLimiter)?.TryReplenish();

    RateLimiter LimiterOf(TResource resource)
    {
        SweepIfDue();
        var partition = partitionOf(resource);
        if (!limiters.TryGetValue(partition.PartitionKey, out var limiter))
        {
            limiter = partition.Factory(partition.PartitionKey);
            limiters[partition.PartitionKey] = limiter;
        }

        Refill(limiter);
        return limiter;
    }

    // A limiter that has all its permits is the same as a new one.
    void SweepIfDue()
    {
        if (Environment.TickCount64 - sweptAt < SweepIntervalMs)
        {
            return;
        }

        sweptAt = Environment.TickCount64;
        foreach (var (key, limiter) in limiters)
        {
            Refill(limiter);
            if (limiter.IdleDuration is not null)
            {
                limiters.Remove(key);
                limiter.Dispose();
            }
        }
    }
}
