using Games.Features.Catalog;

namespace Games.Features.Layout;

/// <summary>What every page has: the layout around it, its URLs, and the way that errors are shown.</summary>
internal static class LayoutFeature
{
    public static void AddLayout(this IServiceCollection services)
    {
        services.AddSingleton<GameCatalog>();
        services.AddSingleton<Urls>();
        services.AddSingleton<PageLinks>();
        // Ours is added first, so it is asked before the framework's.
        services.AddSingleton<IProblemDetailsWriter, ProblemWriter>();
        services.AddProblemDetails();
    }
}
