using Games.Infrastructure.Hosting;

namespace Games.Features.Common;

/// <summary>Every URL that a page or a redirect names, under the base path.</summary>
internal sealed class Urls(Settings settings)
{
    readonly string root = settings.BasePath;

    public string Lobby => $"{root}/";
    public string LobbyEvents => $"{root}/lobby/events";
    public string MyEvents => $"{root}/me/events";

    public static string RouteOf(GameKind kind) => kind switch
    {
        GameKind.Connect4 => "/games",
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    public string NewGame(GameKind kind) => root + RouteOf(kind);

    public string Game(GameKind kind, string id) => $"{NewGame(kind)}/{id}";

    public string Game(Table table) => Game(table.Kind, table.Id);

    /// <param name="action">The rest of the route, such as <c>join</c> or <c>events</c>.</param>
    public string Game(Table table, string action) => $"{Game(table)}/{action}";
}
