using Games.Connect4;
using Games.Db;
using Games.Features.Chat;
using Games.Features.Common;
using Games.Features.Connect4;
using Games.Features.Players;
using Games.Features.Snake;
using Games.Infrastructure.Assets;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;
using Games.Snake;
using RazorSlices;

namespace Games.Features.Lobby;

/// <summary>The first page: start a game, or pick one from the live lists.</summary>
internal static class LobbyRoutes
{
    public static void MapLobby(this WebApplication app)
    {
        app.MapMethods("/", ["GET", "HEAD"], ShowPage);
        app.MapStream("/lobby/events", Stream);
        app.MapGet("/manifest.webmanifest", Manifest).ShortCircuit();
    }

    /// <summary>What lets a phone keep the lobby on its home screen.</summary>
    static IResult Manifest(Urls urls, AssetFiles assets) => Results.Json(
        new
        {
            name = "Games",
            description = "Connect 4 and Snake with friends",
            start_url = urls.Lobby,
            scope = urls.Lobby,
            display = "standalone",
            theme_color = "#2853c9",
            background_color = "#2853c9",
            icons = ((int[])[192, 512]).Select(side => new { src = assets.Url($"icon-{side}.png"), sizes = $"{side}x{side}", type = "image/png", purpose = "any maskable" }),
        },
        contentType: "application/manifest+json");

    static async Task<IResult> ShowPage(
        string? tab, Visitor visitor, Tables tables, Store<Game> games, HighScores scores, Presence presence, ICrowd crowd, Conversations conversations) => LobbyPage.Create(new(
        (Values.FromWord<GameKind>(tab) ?? GameKind.Connect4).Word(),
        new OwnGames(visitor.Id, await tables.Of(visitor.Id)),
        await ListedGames.Read(tables, presence),
        await Featured.Read(tables, games, crowd),
        await ScoresView.Read(scores, ScoresView.All),
        // The visitor counts, though their stream is yet to open.
        presence.Online + (presence.Of(visitor.Id) == Whereabouts.Gone ? 1 : 0),
        await conversations.View(gameId: null, visitor)));

    static Watch Stream(Visitor visitor, Tables tables, Store<Game> games, HighScores scores, Presence presence, ICrowd crowd, Conversations conversations) => new("lobby",
    [
        new OwnGamesRoom(visitor.Id, tables),
        new ListsRoom(tables, presence),
        new FeaturedRoom(tables, games, crowd),
        new ScoresRoom(scores, ScoresView.All),
        new OnlineRoom(presence),
        .. conversations.Feeds(table: null),
    ]);
}

internal sealed class OwnGamesRoom(string playerId, Tables tables) : Component<OwnGames>(Subjects.Player(playerId))
{
    protected override async ValueTask<OwnGames> Read() => new(playerId, await tables.Of(playerId));

    protected override RazorSlice Render(OwnGames games, int audience) => OwnList.Create(games);
}

internal sealed class OnlineRoom(Presence presence) : Component<int>(Presence.Subject)
{
    protected override ValueTask<int> Read() => new(presence.Online);

    protected override RazorSlice Render(int count, int audience) => OnlineCount.Create(count);
}

internal sealed class ListsRoom(Tables tables, Presence presence) : Component<ListedGames>(Subjects.Lobby, Presence.Subject)
{
    protected override TimeSpan Pause => TimeSpan.FromMilliseconds(250);

    protected override async ValueTask<ListedGames> Read() => await ListedGames.Read(tables, presence);

    protected override RazorSlice Render(ListedGames games, int audience) => PublicLists.Create(games);
}
