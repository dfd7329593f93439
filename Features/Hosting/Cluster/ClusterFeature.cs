using Games.Features.Hosting.Cluster.Snake;
using Games.Features.Hosting.Upkeep;

namespace Games.Features.Hosting.Cluster;

/// <summary>
/// Running on several nodes; one machine with SQLite runs none of this. PostgreSQL decides every race and NATS carries
/// the notifications. What is left is what a node keeps in memory: the lobby's chat, and what it has last seen.
/// </summary>
internal static class ClusterFeature
{
    public static void AddCluster(this IServiceCollection services, AppInfo app)
    {
        if (!app.IsClusterNode)
        {
            return;
        }

        services.AddSingleton<SeveralNodes>();
        services.AddSnakeCluster();
        services.AddHostedService<NodeSync>();
        services.AddHostedSingleton<LobbyChatFollower>();
        services.AddSingleton<ILostNotificationCheck>(provider => provider.GetRequiredService<LobbyChatFollower>());
        services.AddSingleton<ILostNotificationCheck, StoredVersionCheck>();
    }
}
