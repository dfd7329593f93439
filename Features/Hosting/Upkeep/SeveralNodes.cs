namespace Games.Features.Hosting.Upkeep;

/// <summary>Whatever keeps several nodes in step registers this. Without it, two of them would run the same round.</summary>
internal sealed class SeveralNodes
{
    public static void RefuseUnlessSupported(IServiceProvider services)
    {
        if (services.GetRequiredService<AppInfo>().IsClusterNode && services.GetService<SeveralNodes>() is null)
        {
            throw new StartupException(
                "Database:Postgres with Nats:Url asks for several nodes, but this build runs on one. Leave out one of them."
            );
        }
    }
}
