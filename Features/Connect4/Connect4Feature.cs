using Games.Connect4;
using Games.Connect4.Live;
using Games.Connect4.Solving;
using Games.Features.Auth;
using Games.Features.Lobby;
using Games.Features.Optional.Profiles;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Notices;
using Games.Ratings;

namespace Games.Features.Connect4;

/// <summary>All that Connect 4 adds to the app. <see cref="Connect4Routes"/> has its routes.</summary>
internal static class Connect4Feature
{
    public const string RoutePrefix = "/games";

    public static void AddConnect4(this IServiceCollection services)
    {
        services.AddGame<Game, Connect4Storage>(
            new GameDescriptor
            {
                Kind = Game.Kind,
                Title = "Connect 4",
                RoutePrefix = RoutePrefix,
                LobbyForm = NewGameForm.Create,
                HowToPlay = Connect4Rules.Create,
            }
        );
        services.AddLobbySection<FeaturedBroadcast>(Game.Kind, LobbyPlace.AboveLists);

        services.AddSingleton<IProfileSection, ChallengeSection>();

        string[] computersNames =
        [
            "Computer",
            .. Enumerable.Range(1, Computer.Levels).Select(level => $"Computer {level}"),
        ];
        foreach (var name in computersNames)
        {
            services.AddSingleton(new ReservedName(name, "That username looks like the computer's. Choose another."));
        }

        var ledger = new Ledger(Game.Kind);
        services.AddSingleton<IGameListener>(ledger);
        services.AddSingleton<IPlayerData>(ledger);

        services.AddHostedSingleton<QuickMatch>();
        services.AddHostedSingleton<FirstMoveLimits>();
        services.AddSingleton(provider =>
        {
            var isOnlyServer = !provider.GetRequiredService<AppInfo>().HasSharedDatabase;
            return ActivatorUtilities.CreateInstance<Timekeeper>(provider, isOnlyServer);
        });
        services.AddSingleton(_ => new SearchQueue());
        services.AddSingleton<FairPlay>();
        services.AddSingleton<INoticeSource, ComputerWaitsNotice>();
        services.AddHostedSingleton<ComputerOpponent>();
        services.AddHostedService<Deadlines>();
    }
}
