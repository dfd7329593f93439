using System.Threading.RateLimiting;
using Games.Infrastructure.Commands;

namespace Games.Infrastructure.Guards;

/// <summary>Limits how many guests and accounts one address can store.</summary>
internal sealed class NewPlayers(LimitSettings limits) : IDisposable
{
    static readonly TimeSpan Window = TimeSpan.FromMinutes(1);

    readonly PartitionedRateLimiter<string> limiter = PartitionedRateLimiter.Create<string, string>(address =>
        RateLimitPartition.GetFixedWindowLimiter(address, _ => new() { PermitLimit = limits.NewPlayersPerMinute, Window = Window }));

    /// <summary>Counts one, or gives the refusal.</summary>
    public TooMany? Admit(string address)
    {
        if (!limits.Enabled) return null;
        using var lease = limiter.AttemptAcquire(address);
        return lease.IsAcquired ? null : new TooMany("Too many new players have come from your address. Try again in a minute.", Window);
    }

    public void Dispose() => limiter.Dispose();
}
