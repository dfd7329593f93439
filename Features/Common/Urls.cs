using Games.Connect4;
using Games.Connect4.Live;
using Games.Db;
using Games.Features.Lobby;
using Games.Features.Players;
using Games.Infrastructure.Hosting;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.Options;

namespace Games.Features.Common;

/// <summary>Every URL that a page or a redirect names, under the base path.</summary>
internal sealed class Urls(IOptions<ServerOptions> server)
{
    readonly string root = server.Value.PathPrefix;

    public string Lobby => $"{root}/";
    public string LobbyEvents => $"{root}/lobby/events";
    public string Manifest => $"{root}/manifest.webmanifest";
    public string MyEvents => $"{root}/me/events";
    public string Away => $"{root}/me/away";
    public string Account => $"{root}/account";
    public string ChangePassword => $"{Account}/password";
    public string DeleteAccount => $"{Account}/delete";
    public string Logout => $"{root}/logout";
    public string Leaderboard => $"{root}/leaderboard";
    public string LeaderboardEvents => $"{Leaderboard}/events";
    public string QuickMatch => $"{root}/games/match";

    public string Profile(string name, int page = 1) => $"{root}/players/{Uri.EscapeDataString(name)}{(page > 1 ? $"?page={page}" : "")}";

    public string Analysis(string moves) => $"{root}/analysis{(moves == "" ? "" : $"?moves={moves}")}";

    public string AnalysisEvents(string moves) => $"{root}/analysis/events?moves={moves}";

    /// <summary>A finished game of Connect 4 after some moves.</summary>
    public string Replay(Table table, int moves) => $"{Game(table)}?move={moves}";

    public string Login(string returnUrl) => $"{root}/login{Returning(returnUrl)}";

    public string Register(string returnUrl) => $"{root}/register{Returning(returnUrl)}";

    /// <summary>A URL that came from outside if it leads to this site, else the lobby.</summary>
    public string Local(string? url) =>
        RedirectHttpResult.IsLocalUrl(url) && url.StartsWith(Lobby, StringComparison.Ordinal) && url.Length <= 2000
        && url.All(letter => letter is > ' ' and <= '~' and not '\\') && !Uri.UnescapeDataString(url).Contains("/.") ? url : Lobby;

    public static string RouteOf(GameKind kind) => kind == GameKind.Connect4 ? "/games" : $"/{kind.Word()}";

    public string LobbyOf(GameKind kind) => kind == GameKind.Connect4 ? Lobby : $"{Lobby}?tab={kind.Word()}";

    public string NewGame(GameKind kind) => root + RouteOf(kind);

    public string Game(GameKind kind, string id) => $"{NewGame(kind)}/{id}";

    public string Game(Table table) => Game(table.Kind, table.Id);

    /// <param name="action">The rest of the route, such as <c>join</c> or <c>events</c>.</param>
    public string Game(Table table, string action) => $"{Game(table)}/{action}";

    /// <param name="table">Null for the lobby.</param>
    public string Chat(Table? table) => table is null ? $"{root}/lobby/chat" : Game(table, "chat");

    string Returning(string url) => url == Lobby ? "" : $"?returnUrl={Uri.EscapeDataString(url)}";
}
