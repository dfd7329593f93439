using Games.Features.Lobby;
using Games.Features.Optional.Profiles;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Games.Snake;
using Games.Snake.Live;

namespace Games.Features.Snake;

/// <summary>All that Snake adds to the app. <see cref="SnakeRoutes"/> has its routes.</summary>
internal static class SnakeFeature
{
    public const string RoutePrefix = "/snake";

    public static void AddSnake(this IServiceCollection services)
    {
        services.AddSingleton<IElimination, SnakeStorage>();
        services.AddGame<SnakeGame, SnakeStorage>(
            new GameDescriptor
            {
                Kind = SnakeGame.Kind,
                Title = "Snake",
                RoutePrefix = RoutePrefix,
                LobbyForm = NewSnakeForm.Create,
                HowToPlay = SnakeRules.Create,
                OpenGamesHeading = "Waiting for players",
                IsRealTime = true,
            }
        );
        services.AddSettings<SnakeOptions>();
        services.AddSingleton<SnakePageReader>();
        services.AddHostedSingleton<LiveRounds>();
        services.AddSingleton<IRunningGames<SnakeGame>>(provider => provider.GetRequiredService<LiveRounds>());
        services.AddHostedService<Gatherings>();
        services.AddHostedSingleton<HostHandover>();

        services.AddSingleton<HighScores>();
        services.AddSingleton<IGameListener>(provider => provider.GetRequiredService<HighScores>());
        services.AddSingleton<IPlayerData>(provider => provider.GetRequiredService<HighScores>());

        services.AddLobbySection<AllScoresBroadcast>(SnakeGame.Kind, LobbyPlace.BelowLists);
        services.AddSingleton<IProfileSection, InviteSection>();
        services.AddSingleton<IProfileSection, BestsSection>();
        services.AddSingleton(new PageLink(LinkSlot.Meanwhile, "Play Snake", $"/?tab={SnakeGame.Kind}"));
    }
}
