using Games.Features.Auth;
using Games.Features.Chat;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.Notices;
using Games.Turns;
using Microsoft.Extensions.Options;

namespace Games.Features.Shared.GamePages;

/// <summary>What the pages of every kind of game share: seats, invitations, rematches, and the stream.</summary>
internal static class GamePagesFeature
{
    public static void AddGamePages(this IServiceCollection services)
    {
        services.AddSettings<GameLimitOptions>();
        services.AddSingleton(StartSteadyClock);
        services.AddSingleton<GameChats>();
        services.AddSingleton<DamagedGames>();
        services.AddSingleton<TableLookup>();
        services.AddSingleton<PlayerGames>();
        services.AddSingleton<IPlayerData>(provider => provider.GetRequiredService<PlayerGames>());
        services.AddSingleton(
            new DeletionWarning("You resign your running games, and your opponents keep theirs, without your name.")
        );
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
            var limit = provider.GetRequiredService<IOptions<GameLimitOptions>>().Value.UnfinishedGames;
            return new GameLimit(provider.GetRequiredService<AppInfo>().HasLimits ? limit : null);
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
        services.AddStore<TGame, StoredGames<TGame>>();
        services.AddSingleton<IChatHost>(provider => provider.GetRequiredService<GameChats>().HostFor(descriptor));
        services.AddSingleton<GameCreator<TGame>>();
        services.AddSingleton<GameLifecycle<TGame>>();
        services.AddSingleton<IGameLifecycle>(provider => provider.GetRequiredService<GameLifecycle<TGame>>());
        services.AddSingleton<GamePageReader<TGame>>();
        services.AddSingleton<NewGameHandler<TGame>>();
    }

    // The games' clocks are stored on this one, so it must not start before the last time that was stored.
    static SteadyClock StartSteadyClock(IServiceProvider services)
    {
        var clock = new SteadyClock(services.GetRequiredService<TimeProvider>());
        var lastUp = services.GetRequiredService<Database>().Read(db => db.LastUp());
        clock.CatchUpTo(lastUp.GetAwaiter().GetResult());
        return clock;
    }
}
