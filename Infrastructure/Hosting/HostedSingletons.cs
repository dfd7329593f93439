namespace Games.Infrastructure.Hosting;

internal static class HostedSingletons
{
    /// <summary>Adds a hosted service that other services can also ask for.</summary>
    public static IServiceCollection AddHostedSingleton<T>(this IServiceCollection services)
        where T : class, IHostedService =>
        services.AddSingleton<T>().AddHostedService(provider => provider.GetRequiredService<T>());
}
