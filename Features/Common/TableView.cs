using Games.Db;
using Games.Infrastructure.Streams;

namespace Games.Features.Common;

/// <summary>A seat that someone has, for its name and the note under it.</summary>
public sealed record SeatView(TableView View, int Number);

/// <summary>A table as one audience sees it.</summary>
public class TableView
{
    internal TableView(GamePageState state, Audience audience) => (Table, Next, SeatPresence, Audience) = (state.Table, state.Next, state.SeatPresence, audience);

    internal SeatPresence SeatPresence { get; }
    internal Table Table { get; }
    internal Table? Next { get; }
    internal Audience Audience { get; }
    internal int? Seat => Audience.Seat;
    internal string? PlayerId => Seat is { } seat ? Table.Seats[seat]?.Player.Id : null;
    internal bool IsHost => PlayerId == Table.HostId;
    internal string HostName => Table.NameAt(Table.SeatOf(Table.HostId) ?? 0);

    /// <summary>A spectator's page is rendered before its stream opens, and counts them already so that nothing shifts.</summary>
    internal int Watching => Math.Max(SeatPresence.Watching, Seat is null && !Audience.IsInvited ? 1 : 0);

    /// <summary>The rematch that this audience has been asked to.</summary>
    internal Table? Offer => Next is { IsGathering: true } && Next.InvitationOf(PlayerId ?? "") is not null ? Next : null;
    internal string Title => Offer?.OfferTitle() ?? Table.TabTitle(Seat);

    /// <summary>Inputs stand outside the morphed component. Its CSS classes say which of them to show.</summary>
    internal string Classes => string.Join(' ', ((string?[])
    [
        !Table.HasFreeSeat || Audience.IsInvited ? null : Seat is null ? "can-join" : Table.Status == Status.Waiting && Table.Taken == Table.Players.Count() ? "can-invite" : null,
        Seat is null && !Audience.IsInvited ? null : "seated",
        Table.Status == Status.Finished ? "finished" : null,
    ]).OfType<string>());

    internal Shell Shell(Urls urls) => new(Title, urls.Game(Table, "events"), Table.Id, ReturnUrl: urls.Game(Table))
    {
        Preview = Table.HasFreeSeat
            ? new($"{HostName} invites you to {Table.Kind.Title()} {Table.Label}".TrimEnd(), "Open the link and play, in any browser. There is nothing to install.")
            : new($"{Table.Kind.Title()}: {string.Join(" vs ", Table.Players.Select(player => player.Name))}", $"{Table.Headline(seat: null)}. Open the link to watch."),
    };

    /// <summary>Your own page is rendered before its stream opens, so it would call you gone.</summary>
    internal Whereabouts WhereIs(int number) => number == Seat ? Whereabouts.Here : SeatPresence.At(number);

    /// <summary>A seat's player, to start a sentence with.</summary>
    internal string Who(int seat) => seat == Seat ? "You" : Table.NameAt(seat);

    /// <summary>The small line under a seat's name.</summary>
    internal string NoteOn(int number) => string.Join(" · ", ((string?[])
    [
        number == Seat ? "you" : Table.IsBot(number) ? null : WhereIs(number).Word(),
        Table.Seats[number]?.Player.Kind is { } kind and not (PlayerKind.Account or PlayerKind.Deleted) ? kind.Word() : null,
        Table.Seats[number] is { Invited: true } ? "invited" : null,
    ]).OfType<string>());
}
