using Games.Features.Auth;
using Games.Features.Chat;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.Notices;
using Games.Matchmaking;
using Games.Ratings;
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
        services.AddSingleton<GamePageParts>();
        services.AddSingleton<NewGameHandler>();
        services.AddSingleton<GameLifecycles>();
        services.AddSingleton<SeatingRules>();
        services.AddHostedSingleton<HostHandover>();
        services.AddHostedSingleton<QuickMatch>();
        var ledger = new Ledger();
        services.AddSingleton<IGameListener>(ledger);
        services.AddSingleton<ISeatRatings>(ledger);
        services.AddSingleton<IPlayerData>(ledger);
        services.AddSingleton<DamagedGames>();
        services.AddSingleton<TableLookup>();
        services.AddSingleton<PlayerGames>();
        services.AddSingleton<IPlayerData>(provider => provider.GetRequiredService<PlayerGames>());
        services.AddSingleton(
            new DeletionWarning(T("You resign your running games, and your opponents keep theirs, without your name."))
        );
        services.AddSingleton<GameAnnouncer>();
        services.AddSingleton<LiveGames>();
        services.AddSingleton<INoticeSource, GameNotices>();
        services.AddSingleton<INoticeSource, InvitationNews>();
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
        routes.MapPost(InvitationNews.SeenPath, InvitationNews.MarkSeen).RequireAuthorization(Policies.Session);

        // A page times this, to learn its round trip.
        routes.MapGet("/ping", TypedResults.NoContent).ShortCircuit();
    }

    /// <summary>Registers a type of game, with its Store. Several kinds can be of one type.</summary>
    public static void AddGameStore<TGame, TStorage>(this IServiceCollection services)
        where TGame : class, IGame<TGame>
        where TStorage : GameStorage<TGame>
    {
        services.AddSingleton<GameStorage<TGame>, TStorage>();
        services.AddSingleton<IElimination>(provider => provider.GetRequiredService<GameStorage<TGame>>());
        services.AddSingleton(provider =>
        {
            var isShared = provider.GetRequiredService<AppInfo>().HasSharedDatabase;
            var type = isShared ? typeof(SharedStoredGames<TGame>) : typeof(StoredGames<TGame>);
            return (StoredGames<TGame>)ActivatorUtilities.CreateInstance(provider, type);
        });
        services.AddStore<TGame, StoredGames<TGame>>();
        services.AddSingleton<GameCreator<TGame>>();
        services.AddSingleton<GamePageReader<TGame>>();
    }

    /// <summary>Registers a kind of game, which gets a tab in the lobby, tables, rematches and chat.</summary>
    public static void AddGame<TGame>(this IServiceCollection services, GameDescriptor game, NewGame<TGame> newGame)
        where TGame : class, IGame<TGame>
    {
        services.AddSingleton(game);
        services.AddSingleton<IChatHost>(provider => provider.GetRequiredService<GameChats>().HostFor(game));
        services.AddSingleton<IGameLifecycle>(provider =>
            ActivatorUtilities.CreateInstance<GameLifecycle<TGame>>(provider, game.Kind, newGame)
        );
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
