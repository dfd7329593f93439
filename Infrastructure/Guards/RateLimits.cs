using System.Threading.RateLimiting;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.Extensions.Options;

namespace LivePages;

/// <summary>The rate of every command, kept by the framework's rate limiter.</summary>
internal static class RateLimits
{
    // Commands without a cookie are each from someone new, so they share one bucket for their address, this much
    // larger.
    const int PeoplePerAddress = 20;

    public static void AddRateLimits(this IServiceCollection services)
    {
        services.AddSingleton<StreamLimits>();
        services.AddRateLimiter(_ => { });
        services
            .AddOptions<RateLimiterOptions>()
            .Configure<IOptions<LimitOptions>, IHostApplicationLifetime>(Configure);
    }

    static void Configure(RateLimiterOptions limiter, IOptions<LimitOptions> options, IHostApplicationLifetime lifetime)
    {
        var limits = options.Value;
        var defaultPolicy = new RateLimitPolicy(T("commands"), limits.CommandsPerSecond, limits.CommandBurst);
        limiter.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(http =>
            BucketFor(http, PolicyOf(http))
        );

        // The framework does not dispose it, and its timer would keep a test's app in memory.
        lifetime.ApplicationStopped.Register(limiter.GlobalLimiter.Dispose);
        limiter.OnRejected = async (rejected, _) =>
        {
            var counted = PolicyOf(rejected.HttpContext).Counted;
            var problem = Problem.TooMany(
                T("You are sending {counted} too fast. Wait a moment.", counted),
                TimeSpan.FromSeconds(1)
            );
            await problem.ExecuteAsync(rejected.HttpContext);
        };

        RateLimitPolicy PolicyOf(HttpContext http) =>
            http.GetEndpoint()?.Metadata.GetMetadata<RateLimitPolicy>() ?? defaultPolicy;
    }

    static RateLimitPartition<string> BucketFor(HttpContext http, RateLimitPolicy policy)
    {
        if (!http.Request.IsCommand())
        {
            return RateLimitPartition.GetNoLimiter("");
        }

        var visitor = Visitor.Of(http);
        var sender = visitor.IsNew ? http.Address() : visitor.Id;
        var people = visitor.IsNew ? PeoplePerAddress : 1;
        return RateLimitPartition.GetTokenBucketLimiter($"{policy.Counted.English} {sender}", _ => new()
            {
                TokenLimit = policy.Burst * people,
                TokensPerPeriod = policy.PerSecond * people,
                ReplenishmentPeriod = TimeSpan.FromSeconds(1),
            });
    }
}
