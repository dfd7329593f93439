using Games.Features.Shared.Catalog;

namespace Games.Features.Shared.Layout;

/// <summary>What every page has: the layout around it, its links and its URLs.</summary>
internal static class LayoutFeature
{
    public static void AddLayout(this IServiceCollection services)
    {
        services.AddSingleton<GameCatalog>();
        services.AddSingleton<Urls>();
        services.AddSingleton<PageLinks>();
        services.AddSingleton<PageAdditions>();
    }
}
