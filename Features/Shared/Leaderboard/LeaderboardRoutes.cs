using Games.Features.Shared.Catalog;
using Games.Features.Shared.Layout;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Shared.Leaderboard;

public sealed record LeaderboardView(GameDescriptor Game, RazorSlice Leaders);

/// <summary>The highest ratings of each game that has any.</summary>
internal static class LeaderboardRoutes
{
    public static void AddLeaderboard(this IServiceCollection services) =>
        services.AddSingleton(new PageLink(LinkSlot.Menu, T("Leaderboard"), "/leaderboard"));

    public static void MapLeaderboard(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/leaderboard", ShowPage);
        routes.MapStream("/leaderboard/events", Stream);
    }

    static async Task<Results<RazorSlice, Problem>> ShowPage(
        string? game,
        GameCatalog catalog,
        Database database,
        TimeProvider clock
    )
    {
        if (Chosen(game, catalog) is not { } chosen)
        {
            return UnknownGame(catalog);
        }
        var leaders = await new LeadersBroadcast(chosen.Kind, PlayerKind.Account, database, clock).RenderFor(
            playerId: ""
        );
        return LeaderboardPage.Create(new LeaderboardView(chosen, leaders));
    }

    static Results<StreamResult, Problem> Stream(
        string? game,
        GameCatalog catalog,
        Database database,
        TimeProvider clock
    )
    {
        if (Chosen(game, catalog) is not { } chosen)
        {
            return UnknownGame(catalog);
        }
        return new StreamResult("leaderboard", new LeadersBroadcast(chosen.Kind, PlayerKind.Account, database, clock));
    }

    static GameDescriptor? Chosen(string? kind, GameCatalog catalog) =>
        catalog.Rated.FirstOrDefault(game => string.IsNullOrEmpty(kind) || game == catalog.Find(kind));

    static Problem UnknownGame(GameCatalog catalog) =>
        Problem.BadChoice("game", [.. catalog.Rated.Select(game => game.Kind)]);
}
