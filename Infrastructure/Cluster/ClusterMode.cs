using Games.Infrastructure.Hosting;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Settings;

namespace Games.Infrastructure.Cluster;

internal static class ClusterMode
{
    /// <summary>Whether other servers may write to the database too.</summary>
    public static bool HasSharedDatabase(this IConfiguration configuration) =>
        configuration.ReadSettings<DatabaseOptions>().Postgres is not null;

    /// <summary>Whether this server is one node of several: it shares both the database and NATS.</summary>
    public static bool IsClusterNode(this IConfiguration configuration) =>
        configuration.HasSharedDatabase() && configuration.ReadSettings<NatsOptions>().Url is not null;
}
