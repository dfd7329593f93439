using Games.Db;
using Games.Infrastructure.Sessions;
using RazorSlices;

namespace Games.Features.Common;

// Razor needs its models to be public. They are not an API, and whatever is ours in them stays internal.

/// <param name="Events">The URL of the page's one stream, if it has one.</param>
/// <param name="GameId">The game on this page, whose title it shows while hidden.</param>
/// <param name="ReturnUrl">Where logging in from this page leads, if not to the lobby.</param>
public sealed record Shell(string Title, string? Events = null, string? GameId = null, string? ReturnUrl = null);

internal static class Pages
{
    public static IResult WithStatus(this RazorSlice page, int status)
    {
        page.StatusCode = status;
        return page;
    }
}

public enum Level { Success, Info, Warning, Error }

public sealed record Notice(Level Level, string Text);

public sealed record ErrorView(int Status, string Detail);

public sealed record NameView(string Name, bool IsGuest)
{
    internal static RazorSlice Of(Player player) => PlayerName.Create(new(player.Name, player.Kind == PlayerKind.Guest));
}

/// <param name="Id">Tells apart the boxes of one page, which all show the same signal.</param>
public sealed record NicknameView(string Id, string Button, string? Nickname, bool IsAccount, bool Focus)
{
    internal static RazorSlice For(HttpContext http, string id, string button, bool focus = false) =>
        NicknameBox.Create(new(id, button, Visitor.Of(http).Player?.Name, Visitor.Of(http).IsAccount, focus));
}

/// <summary>A table as one audience sees it.</summary>
public class TableView
{
    internal TableView(Table table, Table? next, Audience audience) => (Table, Next, Audience) = (table, next, audience);

    internal Table Table { get; }
    internal Table? Next { get; }
    internal Audience Audience { get; }
    internal int? Seat => Audience.Seat;
    internal string? PlayerId => Seat is { } seat ? Table.Seats[seat]?.Player.Id : null;
    internal bool IsHost => PlayerId == Table.HostId;
    internal string HostName => Table.Players.FirstOrDefault(player => player.Id == Table.HostId)?.Name ?? "The host";

    /// <summary>The rematch that this audience has been asked to.</summary>
    internal Table? Offer => Next is { Status: Status.Waiting } && Next.InvitationOf(PlayerId ?? "") is not null ? Next : null;
    internal string Title => Offer?.OfferTitle() ?? Table.TabTitle(Seat);

    /// <summary>The small line under a seat's name.</summary>
    internal string NoteOn(int number) => string.Join(" · ", ((string?[])
    [
        number == Seat ? "you" : null,
        Table.Seats[number]?.Player.Kind is { } kind and not PlayerKind.Account ? kind.Word() : null,
        Table.Seats[number] is { Invited: true } ? "invited" : null,
    ]).OfType<string>());

    /// <summary>The CSS class that shows the invitation or the join form, which stand outside the morphed component.</summary>
    internal string Prompt =>
        Table.Status != Status.Waiting || !Table.Seats.Contains(null) || Audience.IsInvited ? "" : Seat is null ? "can-join" : "can-invite";
}
