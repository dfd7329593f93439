using Games.Features.Shared.Layout;
using RazorSlices;

namespace Games.Features.Shared.GamePages;

/// <summary>The stream that tells a player's hidden tabs the title of each of their games.</summary>
internal static class TabTitleRoutes
{
    public static void MapTabTitles(this IEndpointRouteBuilder routes) =>
        routes.MapStream<ExportedGameList>("/me/events", Stream);

    static StreamResult Stream(Visitor visitor, TableLookup tables, Urls urls) =>
        new(pageId: null, new TabTitlesBroadcast(visitor.Id, tables))
        {
            Json = new OwnGamesJson(visitor.Id, tables, urls),
        };

    sealed class TabTitlesBroadcast(string playerId, TableLookup tables)
        : ComponentBroadcast<OwnGames>(Subjects.Player(playerId))
    {
        protected override async ValueTask<OwnGames> Read() => await OwnGames.Read(playerId, tables);

        protected override RazorSlice Render(OwnGames games, int audience) => TabTitles.Create(games);
    }
}
