using Games.Snake.Live;

namespace Games.Features.Hosting.Cluster.Snake;

/// <summary>
/// Snake on several nodes. The node with a round's lease runs it; the others send it commands and mirror its snapshots.
/// </summary>
internal static class SnakeCluster
{
    public static void AddSnakeCluster(this IServiceCollection services)
    {
        services.AddSingleton<Leases>();
        services.AddSingleton<RoundMirrors>();
        services.AddSingleton<SharedRounds>();
        services.AddSingleton<LiveRounds>(provider => provider.GetRequiredService<SharedRounds>());
        services.AddHostedService<RoundFailover>();
        services.AddHealthChecks().AddCheck<Leases>("jetstream");
    }
}
