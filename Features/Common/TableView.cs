using Games.Db;
using Games.Infrastructure.Streams;

namespace Games.Features.Common;

/// <summary>A table as one audience sees it.</summary>
public class TableView
{
    readonly Company company;

    internal TableView(Table table, Table? next, Company company, Audience audience) => (Table, Next, this.company, Audience) = (table, next, company, audience);

    internal Table Table { get; }
    internal Table? Next { get; }
    internal Audience Audience { get; }
    internal int? Seat => Audience.Seat;
    internal string? PlayerId => Seat is { } seat ? Table.Seats[seat]?.Player.Id : null;
    internal bool IsHost => PlayerId == Table.HostId;
    internal string HostName => Table.NameAt(Table.SeatOf(Table.HostId) ?? 0);
    internal int Watching => company.Watching;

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
    internal Whereabouts WhereIs(int number) => number == Seat ? Whereabouts.Here : company.At(number);

    /// <summary>The small line under a seat's name.</summary>
    internal string NoteOn(int number) => string.Join(" · ", ((string?[])
    [
        number == Seat ? "you" : Table.IsBot(number) ? null : WhereIs(number).Word(),
        Table.Seats[number]?.Player.Kind is { } kind and not (PlayerKind.Account or PlayerKind.Deleted) ? kind.Word() : null,
        Table.Seats[number] is { Invited: true } ? "invited" : null,
    ]).OfType<string>());
}
