using Games.Features.Auth;
using Games.Features.Optional.Bots.OpenApi;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.Layout;
using Games.Features.Shared.Leaderboard;
using Games.Features.Shared.Players;
using Microsoft.AspNetCore.Authentication;
using RazorSlices;

namespace Games.Features.Optional.Bots;

/// <summary>
/// An optional feature, for people who bring a program: tokens, the bots' own lists, the OpenAPI document, and the
/// bridge to Battlesnake servers.
/// </summary>
internal static class BotsFeature
{
    public static void AddBots(this IServiceCollection services)
    {
        services.AddSingleton<TokenStore>();
        services.AddAuthentication().AddScheme<AuthenticationSchemeOptions, TokenHandler>(TokenHandler.Bearer, null);
        services.AddSingleton<IPlayerData>(provider => provider.GetRequiredService<TokenStore>());
        services.AddSingleton<IAccountSection, TokenSection>();
        services.AddSingleton(
            new KeptRows(
                "tokens",
                """
                select name, created_at, used_at from tokens where player_id = @id
                """
            )
        );

        services.AddSingleton(new PageLink(LinkSlot.Menu, T("Bots"), "/bots"));
        services.AddOpenApi(ApiDocument.Configure);
    }

    public static void MapBots(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/bots", ShowPage);
        routes.MapStream("/bots/events", Stream);
        routes.MapOpenApi("/openapi.json");
        routes.MapTokens();
    }

    static async Task<RazorSlice> ShowPage(
        Visitor visitor,
        IEnumerable<BotList> lists,
        GameCatalog catalog,
        Database database,
        TimeProvider clock
    )
    {
        var view = new BotsView([], []);
        foreach (var list in lists)
        {
            view.Lists.Add(await ((IPageComponent)list.CreateBroadcast()).RenderFor(visitor.Id));
        }
        foreach (var game in catalog.Rated)
        {
            var leaders = await new LeadersBroadcast(game.Kind, PlayerKind.BotAccount, database, clock).RenderFor(
                visitor.Id
            );
            view.Leaderboards.Add(new LeaderboardView(game, leaders));
        }
        return BotsPage.Create(view);
    }

    static StreamResult Stream(IEnumerable<BotList> lists, GameCatalog catalog, Database database, TimeProvider clock)
    {
        var leaders = catalog.Rated.Select(game => new LeadersBroadcast(
            game.Kind,
            PlayerKind.BotAccount,
            database,
            clock
        ));
        return new StreamResult("bots", [.. lists.Select(list => list.CreateBroadcast()), .. leaders]);
    }
}

public sealed record BotsView(List<RazorSlice> Lists, List<LeaderboardView> Leaderboards);
