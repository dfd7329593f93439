using Games.Features.Catalog;
using Games.Features.Notices;
using Games.Infrastructure.Guards;
using Games.Infrastructure.Settings;

namespace Games.Features.GamePages;

/// <summary>What the pages of every kind of game share: seats, invitations, rematches, and the stream.</summary>
internal static class GamePagesFeature
{
    public static void AddGamePages(this IServiceCollection services)
    {
        services.AddSingleton(typeof(Instances<>));
        services.AddSingleton<DamagedGames>();
        services.AddSingleton<TableLookup>();
        services.AddSingleton<PlayerGames>();
        services.AddSingleton<GameAnnouncer>();
        services.AddSingleton<LiveGames>();
        services.AddSingleton<INoticeSource, GameNotices>();
        services.AddSingleton<IPresence, StreamPresence>();
        services.AddSingleton(provider =>
        {
            var realTime = provider.GetServices<GameDescriptor>().Where(game => game.IsRealTime);
            var kinds = realTime.Select(game => game.Kind).ToHashSet();
            return ActivatorUtilities.CreateInstance<BusyPlayers>(provider, kinds);
        });
        services.AddSingleton(provider =>
        {
            var limits = provider.GetSettings<LimitOptions>();
            return new GameLimit(limits.Enabled ? limits.UnfinishedGames : null);
        });
    }

    public static void MapGamePages(this IEndpointRouteBuilder routes)
    {
        routes.MapTabTitles();

        // A page times this, to learn its round trip.
        routes.MapGet("/ping", TypedResults.NoContent).ShortCircuit();
    }

    /// <summary>Registers a kind of game, with its Store and all that handlers need around it.</summary>
    public static void AddGame<TGame, TStorage>(this IServiceCollection services, GameDescriptor descriptor)
        where TGame : class, IGame<TGame>
        where TStorage : GameStorage<TGame>
    {
        services.AddSingleton(descriptor);
        services.AddSingleton<GameStorage<TGame>, TStorage>();
        services.AddSingleton<GameWriter<TGame>>();
        services.AddSingleton<Store<TGame>>();
        services.AddSingleton<GameCreator<TGame>>();
        services.AddSingleton<GameLifecycle<TGame>>();
        services.AddSingleton<IGameLifecycle>(provider => provider.GetRequiredService<GameLifecycle<TGame>>());
        services.AddSingleton<GamePageReader<TGame>>();
        services.AddSingleton<NewGameHandler<TGame>>();
    }
}
