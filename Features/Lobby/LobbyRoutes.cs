using Games.Features.Chat;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using RazorSlices;

namespace Games.Features.Lobby;

/// <summary>The first page: start a game, or pick one from the live lists.</summary>
internal static class LobbyRoutes
{
    public static void AddLobby(this IServiceCollection services) =>
        services.AddSingleton(new PageLink(LinkSlot.Menu, T("How to play"), "/how-to-play"));

    public static void MapLobby(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/", ShowPage);
        routes.MapStream<ExportedGameList>("/lobby/events", Stream);
        routes.MapGet("/how-to-play", ShowHowToPlay);
        routes.MapGet("/manifest.webmanifest", Manifest.Show).ShortCircuit();
        routes.MapGet("/robots.txt", WellKnownFiles.ShowRobots).ShortCircuit();
        routes.MapGet("/favicon.ico", WellKnownFiles.ShowIcon).ShortCircuit();
    }

    static async Task<RazorSlice> ShowPage(
        string? tab,
        Visitor visitor,
        GameCatalog catalog,
        TableLookup tables,
        Database database,
        LiveGames liveGames,
        Presence presence,
        IEnumerable<LobbySection> sections,
        Conversations conversations
    )
    {
        var chosen = catalog.Find(tab);
        var own = await OwnGames.ReadWithDeadlines(visitor.Id, tables, database);
        var listed = await ListedGames.Read(catalog, liveGames);
        var chat = await conversations.View(ChatScope.Lobby, visitor);

        List<SectionView> rendered = [];
        foreach (var section in sections)
        {
            var content = await section.CreateBroadcast(visitor.Id).RenderFor(visitor.Id);
            rendered.Add(new SectionView(section.Kind, section.Place == LobbyPlace.AboveLists, content));
        }

        // The visitor counts, though their stream is yet to open.
        var isCounted = presence.Of(visitor.Id) != Whereabouts.Gone;
        var online = isCounted ? presence.Online : presence.Online + 1;
        return LobbyPage.Create(new LobbyView((chosen ?? catalog.Default).Kind, own, listed, rendered, online, chat));
    }

    static RazorSlice ShowHowToPlay() => HowToPlayPage.Create();

    static StreamResult Stream(
        Visitor visitor,
        GameCatalog catalog,
        TableLookup tables,
        Database database,
        LiveGames liveGames,
        Presence presence,
        IEnumerable<LobbySection> sections,
        Conversations conversations,
        Urls urls
    )
    {
        Broadcast[] broadcasts =
        [
            new OwnGamesBroadcast(visitor.Id, tables, database),
            new ListedGamesBroadcast(catalog, liveGames),
            .. sections.Select(section => (Broadcast)section.CreateBroadcast(visitor.Id)),
            new OnlineBroadcast(presence),
            .. conversations.Broadcasts(ChatScope.Lobby),
        ];
        return new StreamResult("lobby", broadcasts) { Json = new OpenGamesJson(catalog, liveGames, urls) };
    }
}
