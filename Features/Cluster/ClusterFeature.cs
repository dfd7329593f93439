using Games.Infrastructure.Cluster;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Messaging;

namespace Games.Features.Cluster;

/// <summary>
/// Running on several nodes; one machine with SQLite runs none of this. PostgreSQL decides every race and NATS carries
/// the notifications. What is left is what a node keeps in memory: cached games, who is here, and the lobby's chat.
/// </summary>
internal static class ClusterFeature
{
    public static void AddCluster(this IServiceCollection services, IConfiguration configuration)
    {
        if (configuration.HasSharedDatabase())
        {
            services.AddSingleton(typeof(Instances<>), typeof(CheckedInstances<>));
        }

        if (!configuration.IsClusterNode())
        {
            return;
        }

        services.AddSingleton(provider => (NatsMessaging)provider.GetRequiredService<IMessaging>());
        services.AddHostedService<PresenceSync>();
        services.AddHostedService<NodeSync>();
        services.AddHostedSingleton<LobbyChatFollower>();
        services.AddSingleton<ILostNotificationCheck>(provider => provider.GetRequiredService<LobbyChatFollower>());
        services.AddSingleton<ILostNotificationCheck, StoredVersionCheck>();
    }
}
