using Games.Features.Players;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;
using RazorSlices;

namespace Games.Features.Lobby;

/// <summary>The first page: start a game, or pick one from the live lists.</summary>
internal static class LobbyRoutes
{
    public static void MapLobby(this WebApplication app)
    {
        app.MapMethods("/", ["GET", "HEAD"], ShowPage);
        app.MapStream("/lobby/events", Stream);
    }

    static async Task<IResult> ShowPage(Visitor visitor, Tables tables) =>
        LobbyPage.Create(new(new OwnGames(visitor.Id, await tables.Of(visitor.Id)), await ListedGames.Read(tables)));

    static Watch Stream(Visitor visitor, Tables tables) => new(new OwnGamesRoom(visitor.Id, tables), new ListsRoom(tables));
}

internal sealed class OwnGamesRoom(string playerId, Tables tables) : Component<OwnGames>(Subjects.Player(playerId))
{
    protected override async ValueTask<OwnGames> Read() => new(playerId, await tables.Of(playerId));

    protected override RazorSlice Render(OwnGames games, int audience) => OwnList.Create(games);
}

internal sealed class ListsRoom(Tables tables) : Component<ListedGames>(Subjects.Lobby)
{
    protected override TimeSpan Pause => TimeSpan.FromMilliseconds(250);

    protected override async ValueTask<ListedGames> Read() => await ListedGames.Read(tables);

    protected override RazorSlice Render(ListedGames games, int audience) => PublicLists.Create(games);
}
