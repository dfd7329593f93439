using Games.Connect4;
using Games.Features.Lobby;
using Games.Features.Shared.Layout;
using Games.Features.Shared.Players;

namespace Games.Features.Optional.Puzzles;

/// <summary>An optional feature: proved puzzles of Connect 4. <see cref="PuzzleRoutes"/> has its routes.</summary>
internal static class PuzzlesFeature
{
    public static void AddPuzzles(this IServiceCollection services)
    {
        services.AddSingleton<PuzzleCatalog>();
        services.AddSingleton<Judge>();
        services.AddSingleton<PuzzleStore>();
        services.AddSingleton<PuzzleReader>();
        services.AddSingleton(new KeptRows("puzzleRating", "select * from puzzle_players where player_id = @id"));
        services.AddSingleton(
            new KeptRows(
                "puzzleAttempts",
                """
                select puzzle_id, played, status, tries, used_hint, saw_solution, rating_change, daily_of from
                puzzle_attempts where player_id = @id
                """
            )
        );
        services.AddSingleton(new KeptRows("dailyPuzzles", "select * from daily_puzzles where player_id = @id"));
        services.AddHostedService<Midnight>();
        services.AddHostedSingleton<PuzzleUpkeep>();
        services.AddSingleton<IPlayerData>(provider => provider.GetRequiredService<PuzzleUpkeep>());

        services.AddOwnLobbySection<DailyBroadcast>(Connect4State.Kind, LobbyPlace.AboveLists);
        services.AddSingleton<IProfileSection, PuzzleRatingSection>();
        services.AddSingleton(new PageLink(LinkSlot.Menu, T("Puzzles"), "/puzzles"));
        services.AddSingleton(new PageLink(LinkSlot.Meanwhile, T("Solve puzzles"), "/puzzles"));
        services.AddSingleton(new PageLink(LinkSlot.Mistake, T("Learn from your mistakes"), "/puzzles/"));
    }
}
