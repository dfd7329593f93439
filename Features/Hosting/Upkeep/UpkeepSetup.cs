namespace Games.Features.Hosting.Upkeep;

/// <summary>What keeps a server in order: the host's commands, and the work that needs no asking.</summary>
internal static class UpkeepSetup
{
    public static void AddUpkeep(this IServiceCollection services)
    {
        services.AddHostedService<Sweep>();
        services.AddHostedService<Bans>();
    }
}
