using Games.Connect4;
using Games.Db;
using Games.Features.Chat;
using Games.Features.Connect4;
using Games.Features.Players;
using Games.Features.Snake;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;
using Games.Snake;

namespace Games.Features.Lobby;

/// <summary>The first page: start a game, or pick one from the live lists.</summary>
internal static class LobbyRoutes
{
    public static void MapLobby(this WebApplication app)
    {
        app.MapMethods("/", ["GET", "HEAD"], ShowPage);
        app.MapStream("/lobby/events", Stream);
        app.MapGet("/manifest.webmanifest", Manifest.Show).ShortCircuit();
    }

    static async Task<IResult> ShowPage(
        string? tab, Visitor visitor, Tables tables, Store<Game> games, HighScores scores, Presence presence, IPresence crowd, Conversations conversations) => LobbyPage.Create(new(
        (Values.FromWord<GameKind>(tab) ?? GameKind.Connect4).Word(),
        new OwnGames(visitor.Id, await tables.Of(visitor.Id)),
        await ListedGames.Read(tables, crowd),
        await Featured.Read(tables, games, crowd),
        await ScoresView.Read(scores, ScoresView.All),
        // The visitor counts, though their stream is yet to open.
        presence.Online + (presence.Of(visitor.Id) == Whereabouts.Gone ? 1 : 0),
        await conversations.View(gameId: null, visitor)));

    static StreamResult Stream(Visitor visitor, Tables tables, Store<Game> games, HighScores scores, Presence presence, IPresence crowd, Conversations conversations) => new("lobby",
    [
        new OwnGamesBroadcast(visitor.Id, tables),
        new ListsBroadcast(tables, crowd),
        new FeaturedBroadcast(tables, games, crowd),
        new ScoresBroadcast(scores, ScoresView.All),
        new OnlineBroadcast(presence),
        .. conversations.Feeds(table: null),
    ]);
}
