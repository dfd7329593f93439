using Games.Features.Auth;
using Games.Features.Lobby;
using Games.Features.Optional.Bots.OpenApi;
using Games.Features.Optional.Challenges;
using Games.Features.Optional.Profiles;
using Games.Features.Shared.Layout;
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

        services.AddLobbySection<OnlineBotsBroadcast>(kind: null, LobbyPlace.AboveLists);
        services.AddSingleton(new PageLink(LinkSlot.Menu, "Bots", "/bots"));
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
        OnlineAccounts online,
        Database database,
        TimeProvider clock
    )
    {
        var bots = await new OnlineBotsBroadcast(online).RenderFor(visitor.Id);
        var leaders = await new LeadersBroadcast(PlayerKind.BotAccount, database, clock).RenderFor(visitor.Id);
        return BotsPage.Create(new BotsView(bots, leaders));
    }

    static StreamResult Stream(OnlineAccounts online, Database database, TimeProvider clock) =>
        new("bots", new OnlineBotsBroadcast(online), new LeadersBroadcast(PlayerKind.BotAccount, database, clock));
}

internal sealed class OnlineBotsBroadcast(OnlineAccounts online)
    : OnlineListBroadcast(online, PlayerKind.BotAccount, "online-bots", "Bots online");

public sealed record BotsView(RazorSlice Online, RazorSlice Leaders);
