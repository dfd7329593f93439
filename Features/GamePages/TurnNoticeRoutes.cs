using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;
using RazorSlices;

namespace Games.Features.GamePages;

/// <summary>The stream that tells a player's hidden tabs the title of each of their games.</summary>
internal static class TurnNoticeRoutes
{
    public static void MapTurnNotices(this IEndpointRouteBuilder routes) => routes.MapStream("/me/events", Stream);

    static StreamResult Stream(Visitor visitor, TableLookup tables) =>
        new(pageId: null, new TurnNoticesBroadcast(visitor.Id, tables));

    sealed class TurnNoticesBroadcast(string playerId, TableLookup tables)
        : ComponentBroadcast<OwnGames>(Subjects.Player(playerId))
    {
        protected override async ValueTask<OwnGames> Read() => await OwnGames.Read(playerId, tables);

        protected override RazorSlice Render(OwnGames games, int audience) => TurnNotices.Create(games);
    }
}
