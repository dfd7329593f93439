using System.Threading.RateLimiting;
using Microsoft.Extensions.Options;

namespace LivePages;

/// <summary>Limits how many guests and accounts one address can store.</summary>
internal sealed class NewPlayers(IOptions<LimitOptions> options) : IDisposable
{
    static readonly TimeSpan Window = TimeSpan.FromMinutes(1);

    readonly PartitionedRateLimiter<string> limiter = PartitionedRateLimiter.Create<string, string>(address =>
        RateLimitPartition.GetFixedWindowLimiter(address, _ =>
            new() { PermitLimit = options.Value.NewPlayersPerMinute, Window = Window }
        )
    );

    /// <summary>Counts one more player, or gives a problem if that is one too many.</summary>
    public Problem? Admit(string address)
    {
        if (!options.Value.Enabled)
        {
            return null;
        }

        using var lease = limiter.AttemptAcquire(address);
        return lease.IsAcquired
            ? null
            : Problem.TooMany(T("Too many new players have come from your address. Try again in a minute."), Window);
    }

    public void Dispose() => limiter.Dispose();
}
