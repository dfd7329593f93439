using Games.Db;
using Games.Infrastructure.Sessions;
using RazorSlices;

namespace Games.Features.Common;

// Razor needs its models to be public. They are not an API, and whatever is ours in them stays internal.

/// <param name="Events">The URL of the page's one stream, if it has one.</param>
/// <param name="GameId">The game on this page, whose title it shows while hidden.</param>
/// <param name="ReturnUrl">Where logging in from this page leads, if not to the lobby.</param>
public sealed record Shell(string Title, string? Events = null, string? GameId = null, string? ReturnUrl = null)
{
    public Preview Preview { get; init; } = new(null, "Connect 4 and Snake. Send a friend a link and play within seconds.");
}

/// <summary>What a link to a page shows when it is pasted into a chat app.</summary>
public sealed record Preview(string? Title, string Text);

public enum Level { Success, Info, Warning, Error }

public sealed record Notice(Level Level, string Text);

public sealed record ErrorView(int Status, string Detail);

public sealed record RatingView(int Points, bool IsProvisional, int? Change = null);

public sealed record NameView(string Name, string? Mark)
{
    internal static RazorSlice Of(Player player) => PlayerName.Create(new(player.Name, player.Kind is PlayerKind.Guest or PlayerKind.Bot ? player.Kind.Word() : null));
}

/// <param name="Id">Tells apart the boxes of one page, which all show the same signal.</param>
public sealed record NicknameView(string Id, string Button, string? Nickname, bool IsAccount, bool Focus)
{
    internal static RazorSlice For(HttpContext http, string id, string button, bool focus = false) =>
        NicknameBox.Create(new(id, button, Visitor.Of(http).Player?.Name, Visitor.Of(http).IsAccount, focus));
}
