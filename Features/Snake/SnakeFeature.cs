using Games.Features.Lobby;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Games.Features.Shared.Players;
using Games.Snake;
using Games.Snake.Live;

namespace Games.Features.Snake;

/// <summary>All that Snake adds to the app. <see cref="SnakeRoutes"/> has its routes.</summary>
internal static class SnakeFeature
{
    public static void AddSnake(this IServiceCollection services)
    {
        var snake = new SnakeDescriptor
        {
            Title = T("Snake"),
            HowToPlay = SnakeRules.Create,
            Choices = [SnakeDescriptor.GridChoice, SnakeDescriptor.SpeedChoice],
            HasRatings = true,
            HasQuickMatch = true,
            HasChallenges = true,
            HasTournaments = true,
        };
        services.AddSingleton(snake);
        services.AddGameStore<SnakeGame, SnakeStorage>();
        services.AddGame<SnakeGame>(snake, (table, seed, _, _) => SnakeGame.New(table, seed));
        services.AddSettings<SnakeOptions>();
        services.AddSingleton(new KeptRows("highScores", "select * from snake_bests where player_id = @id"));
        services.AddSingleton<SnakePageReader>();
        services.AddHostedSingleton<LiveRounds>();
        services.AddSingleton<IRunningGames<SnakeGame>>(provider => provider.GetRequiredService<LiveRounds>());
        services.AddHostedService<Gatherings>();

        services.AddSingleton<HighScores>();
        services.AddSingleton<IGameListener>(provider => provider.GetRequiredService<HighScores>());
        services.AddSingleton<IPlayerData>(provider => provider.GetRequiredService<HighScores>());

        services.AddLobbySection<AllScoresBroadcast>(SnakeGame.Kind, LobbyPlace.BelowLists);
        services.AddOwnLobbySection<OwnPlacesBroadcast>(SnakeGame.Kind, LobbyPlace.BelowLists);
        services.AddSingleton<IProfileSection, BestsSection>();
        services.AddSingleton(new PageLink(LinkSlot.Meanwhile, T("Play Snake"), $"/?tab={SnakeGame.Kind}"));
    }
}
