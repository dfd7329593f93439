using System.Threading.RateLimiting;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Sessions;
using static System.Threading.RateLimiting.RateLimitPartition;

namespace Games.Infrastructure.Guards;

/// <summary>Endpoint metadata that gives a command a rate, and a bucket, of its own.</summary>
internal sealed record RateLimitPolicy(string Things, Func<LimitSettings, Rate> Rate)
{
    public static readonly RateLimitPolicy Commands = new("commands", limits => limits.Commands);
}

/// <summary>The rate of every command, kept by the framework's rate limiter.</summary>
internal static class RateLimits
{
    // Commands without a cookie are each from someone new, so they share their address's bucket, which fits a crowd.
    const int Crowd = 20;

    public static void AddRateLimits(this IServiceCollection services, LimitSettings limits)
    {
        services.AddSingleton(limits).AddSingleton<NewPlayers>().AddSingleton<FailedLogins>().AddSingleton<PasswordQueue>().AddSingleton<StreamLimits>();
        services.AddRateLimiter(options =>
        {
            options.OnRejected = (rejected, _) =>
                new(new TooMany($"You are sending {PaceOf(rejected.HttpContext).Things} too fast. Wait a moment.", TimeSpan.FromSeconds(1)).ExecuteAsync(rejected.HttpContext));
            options.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(http => ByPlayer(http, limits));
        });
    }

    static RateLimitPartition<string> ByPlayer(HttpContext http, LimitSettings limits)
    {
        var visitor = Visitor.Of(http);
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

    static RateLimitPolicy PaceOf(HttpContext http) => http.GetEndpoint()?.Metadata.GetMetadata<RateLimitPolicy>() ?? RateLimitPolicy.Commands;
}
