using Games.Infrastructure.Guards;
using Games.Infrastructure.Settings;

namespace Games.Features.Common;

/// <summary>What the features share: the page around them, URLs, refusals, and the routes that every kind of game has.</summary>
internal static class CommonSetup
{
    public static void AddCommon(this IServiceCollection services)
    {
        services.AddSingleton<Urls>().AddSingleton<Tables>().AddSingleton<IPresence, Crowd>().AddSingleton<IProblemDetailsWriter, ProblemWriter>().AddProblemDetails();
        services.AddSingleton(provider => new GameLimit(provider.GetSettings<LimitOptions>() is { Enabled: true } limits ? limits.UnfinishedGames : int.MaxValue));
    }

    public static void AddStore<TStore, TGame>(this IServiceCollection services) where TStore : Store<TGame> where TGame : class, IGame<TGame> =>
        services.AddSingleton<TStore>().AddSingleton<GamePageReader<TGame>>()
            .AddSingleton<Store<TGame>>(provider => provider.GetRequiredService<TStore>())
            .AddSingleton<IStore>(provider => provider.GetRequiredService<TStore>());
}
