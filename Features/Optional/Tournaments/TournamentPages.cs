using Games.Features.Chat;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.Layout;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Optional.Tournaments;

public sealed class TournamentPageView
{
    internal Tournament Tournament { get; init; } = null!;
    internal bool IsOrganiser { get; init; }

    /// <summary>Its live components.</summary>
    internal RazorSlice Panel { get; init; } = null!;
    internal RazorSlice Table { get; init; } = null!;
    internal RazorSlice? Rounds { get; init; }
    internal ChatView? Chat { get; init; }
}

/// <summary>The pages of a tournament, and their streams.</summary>
internal static class TournamentPages
{
    public static async Task<RazorSlice> ShowForm(Visitor visitor, Database database)
    {
        var list = await new TournamentListBroadcast(visitor.Id, database).RenderFor(visitor.Id);
        return NewTournamentPage.Create(list);
    }

    public static async Task<Results<RazorSlice, Problem>> Show(
        string id,
        Visitor visitor,
        TournamentStore tournaments,
        TournamentChat chat,
        Conversations conversations
    )
    {
        var standings = await tournaments.Find(id);
        if (standings is null)
        {
            return TournamentRefusals.Unknown.ToProblem();
        }

        var scope = await chat.Find(id);
        var view = new TournamentPageView
        {
            Tournament = standings.Tournament,
            IsOrganiser = standings.Tournament.OrganiserId == visitor.Id,
            Rounds = await new RoundsBroadcast(standings, tournaments).RenderFor(visitor.Id),
            Panel = await new OwnPanelBroadcast(standings, tournaments).RenderFor(visitor.Id),
            Table = await new StandingsBroadcast(standings, tournaments).RenderFor(visitor.Id),
            Chat = await conversations.View(scope, visitor),
        };
        return TournamentPage.Create(view);
    }

    public static async Task<Results<StreamResult, Problem>> Stream(
        string id,
        TournamentStore tournaments,
        Conversations conversations,
        Database database,
        GameCatalog catalog,
        Urls urls
    )
    {
        var standings = await tournaments.Find(id);
        if (standings is null)
        {
            return TournamentRefusals.Unknown.ToProblem();
        }

        Broadcast[] broadcasts =
        [
            new OwnPanelBroadcast(standings, tournaments),
            new StandingsBroadcast(standings, tournaments),
            new RoundsBroadcast(standings, tournaments),
            .. conversations.Broadcasts(TournamentChat.ScopeOf(id)),
        ];
        return new StreamResult(id, broadcasts) { Json = new TournamentJson(id, database, catalog, urls) };
    }

    public static async Task<Results<RazorSlice, Problem>> ShowScreen(
        string id,
        TournamentStore tournaments,
        IServiceProvider services
    )
    {
        var standings = await tournaments.Find(id);
        if (standings is null)
        {
            return TournamentRefusals.Unknown.ToProblem();
        }

        var view = new TournamentPageView
        {
            Tournament = standings.Tournament,
            Panel = await LeadingGames(standings, services).RenderFor(playerId: ""),
            Table = await new ScreenStandingsBroadcast(standings, tournaments).RenderFor(playerId: ""),
        };
        return ScreenPage.Create(view);
    }

    public static async Task<Results<StreamResult, Problem>> StreamScreen(
        string id,
        TournamentStore tournaments,
        IServiceProvider services
    )
    {
        var standings = await tournaments.Find(id);
        if (standings is null)
        {
            return TournamentRefusals.Unknown.ToProblem();
        }
        return new StreamResult(
            id,
            new ScreenStandingsBroadcast(standings, tournaments),
            LeadingGames(standings, services)
        );
    }

    // The broadcast outlives the request, so it is given the services themselves and not their provider.
    static LeadingGamesBroadcast LeadingGames(Standings standings, IServiceProvider services)
    {
        var game = standings.Game;
        var database = services.GetRequiredService<Database>();
        return new LeadingGamesBroadcast(standings.Tournament, game.IsForGroups, game.Picture(services), database);
    }
}
