using System.Threading.RateLimiting;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Sessions;
using static System.Threading.RateLimiting.RateLimitPartition;

namespace Games.Infrastructure.Guards;

/// <summary>Limits open streams. A stream outlasts the rate-limiting middleware, so it holds its lease itself.</summary>
internal sealed class StreamLimits(LimitSettings limits) : IDisposable
{
    readonly PartitionedRateLimiter<HttpContext> open = PartitionedRateLimiter.CreateChained(
        PartitionedRateLimiter.Create<HttpContext, string>(http => GetConcurrencyLimiter(Visitor.Of(http).Id, _ => new() { PermitLimit = limits.StreamsPerPlayer })),
        PartitionedRateLimiter.Create<HttpContext, string>(http => GetConcurrencyLimiter(http.Address(), _ => new() { PermitLimit = limits.StreamsPerAddress })));

    public (IDisposable? Lease, TooMany? Refusal) Admit(HttpContext http) =>
        !limits.Enabled ? default
        : open.AttemptAcquire(http) is { IsAcquired: true } lease ? (lease, null)
        : (null, new($"Too many pages are open: the limit is {limits.StreamsPerPlayer} for a player and {limits.StreamsPerAddress} for an address. Close some.", TimeSpan.FromSeconds(5)));

    public void Dispose() => open.Dispose();
}
