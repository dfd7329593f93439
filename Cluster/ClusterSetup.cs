using Games.Infrastructure.Cluster;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Messaging;
using Games.Snake.Live;

namespace Games.Cluster;

/// <summary>
/// What only several nodes need; one machine runs none of this folder. PostgreSQL decides every race and NATS carries
/// the news, so what is left is to share what a node keeps in memory: who is here, and the running rounds of Snake.
/// </summary>
internal static class ClusterSetup
{
    public static void AddCluster(this IServiceCollection services)
    {
        services.AddSingleton(provider => (NatsMessaging)provider.GetRequiredService<IMessaging>());
        services.AddSingleton<Leases>().AddSingleton<Mirrors>().AddSingleton<SharedRounds>().AddSingleton<LiveRounds>(provider => provider.GetRequiredService<SharedRounds>());
        services.AddHealthChecks().AddCheck<Leases>("jetstream");
        services.AddHostedService<PresenceSync>().AddHostedService<RoundFailover>();
        services.AddSingleton<ILostNotificationCheck, StoredVersionCheck>().AddHostedSingleton<LobbyChatFollower>();
        services.AddSingleton<ILostNotificationCheck>(provider => provider.GetRequiredService<LobbyChatFollower>());
    }
}
