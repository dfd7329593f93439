using System.Threading.RateLimiting;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;
using Microsoft.AspNetCore.RateLimiting;
using static System.Threading.RateLimiting.RateLimitPartition;

namespace Games.Infrastructure.Guards;

/// <summary>Endpoint metadata that gives a command a rate, and a bucket, of its own.</summary>
internal sealed record Pace(string Things, Func<LimitSettings, Rate> Rate)
{
    public static readonly Pace Commands = new("commands", limits => limits.Commands);
}

/// <summary>The limits that the framework's rate limiter keeps for every route.</summary>
internal static class RateLimits
{
    // Commands without a cookie are each from someone new, so they share their address's bucket, which fits a crowd.
    const int Crowd = 20;

    public static void AddRateLimits(this IServiceCollection services, LimitSettings limits)
    {
        services.AddSingleton(limits).AddSingleton<NewPlayers>().AddSingleton<FailedLogins>().AddSingleton<HashingTurns>();
        services.AddRateLimiter(options =>
        {
            options.OnRejected = (rejected, _) => new(Explain(rejected, limits).ExecuteAsync(rejected.HttpContext));
            options.GlobalLimiter = PartitionedRateLimiter.CreateChained(
                PartitionedRateLimiter.Create<HttpContext, string>(http => ByPlayer(http, limits)),
                PartitionedRateLimiter.Create<HttpContext, string>(http => http.IsStream() ? Streams(http.Address(), limits.StreamsPerAddress) : GetNoLimiter("")));
        });
    }

    static RateLimitPartition<string> ByPlayer(HttpContext http, LimitSettings limits)
    {
        var visitor = Visitor.Of(http);
        if (http.IsStream()) return Streams(visitor.Id, limits.StreamsPerPlayer);
        if (!http.Request.IsCommand()) return GetNoLimiter("");

        var pace = PaceOf(http);
        var (rate, people) = (pace.Rate(limits), visitor.IsNew ? Crowd : 1);
        return GetTokenBucketLimiter($"{pace.Things} {(visitor.IsNew ? http.Address() : visitor.Id)}", _ => new()
        {
            TokenLimit = rate.Burst * people,
            TokensPerPeriod = rate.PerSecond * people,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
        });
    }

    static RateLimitPartition<string> Streams(string key, int most) => GetConcurrencyLimiter(key, _ => new() { PermitLimit = most });

    static Pace PaceOf(HttpContext http) => http.GetEndpoint()?.Metadata.GetMetadata<Pace>() ?? Pace.Commands;

    static TooMany Explain(OnRejectedContext rejected, LimitSettings limits) => rejected.Lease.TryGetMetadata(MetadataName.RetryAfter, out var wait)
        ? new($"You are sending {PaceOf(rejected.HttpContext).Things} too fast. Wait a moment.", wait)
        : new($"Too many pages are open: the limit is {limits.StreamsPerPlayer} for a player and {limits.StreamsPerAddress} for an address. Close some.", TimeSpan.FromSeconds(5));
}
