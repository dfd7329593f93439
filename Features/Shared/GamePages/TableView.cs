using Games.Features.Shared.Catalog;
using Games.Features.Shared.Layout;

namespace Games.Features.Shared.GamePages;

/// <summary>A seat that someone has, for its name and the note under it.</summary>
public sealed record SeatView(TableView View, int Number);

/// <summary>A table as one audience sees it. Each game's view derives from this.</summary>
public class TableView
{
    readonly GamePageState state;

    internal TableView(GamePageState state, Audience audience)
    {
        this.state = state;
        Audience = audience;
    }

    internal Audience Audience { get; }
    internal Table Table => state.Table;
    internal Table? Next => state.Next;
    internal GameDescriptor Descriptor => state.Descriptor;
    internal Table? Latest => state.Latest;
    internal SeatPresence Presence => state.Presence;

    /// <summary>The viewer's own seat, or null for a spectator.</summary>
    internal int? Seat => Audience.Seat;
    internal string? PlayerId => Seat is { } seat ? Table.Seats[seat]?.Player.Id : null;
    internal bool IsHost => PlayerId == Table.HostId;
    internal bool IsSeeker => Table is { IsSeeking: true, Taken: 1 } && IsHost;
    internal bool IsSeatedInPlay => Seat is not null && Table.Status == Status.Playing;
    internal Text HostName => Table.NameAt(Table.SeatOf(Table.HostId) ?? 0);

    /// <summary>
    /// A spectator's page is rendered before its stream opens, and counts them already so that nothing shifts.
    /// </summary>
    internal int Watching => Audience.IsSpectator ? Math.Max(Presence.Watching, 1) : Presence.Watching;

    /// <summary>The rematch that this audience has been invited to.</summary>
    internal Table? InvitedRematch
    {
        get
        {
            if (Next is not { IsGathering: true } || PlayerId is null)
            {
                return null;
            }

            return Next.InvitationOf(PlayerId) is null ? null : Next;
        }
    }

    /// <summary>The rematch that this audience has asked for, and that waits for an answer.</summary>
    internal Table? AskedRematch =>
        Next is { Status: Status.Waiting, Seats.Length: 2 } && Next.HostId == PlayerId ? Next : null;

    /// <summary>Who else has turned down the rematch, in words, or null if nobody has.</summary>
    internal Text? Declines
    {
        get
        {
            var earlier = Table.Status == Status.Finished ? Table : state.Previous;
            if (earlier is null)
            {
                return null;
            }

            var backAgain = Table.Status == Status.Finished ? Next?.SeatedPeople : Table.SeatedPeople;
            var decliners = earlier.Seats.OfType<Seat>().Where(seat => seat.Declined).Select(seat => seat.Player);
            var names = decliners
                .Except(backAgain ?? [])
                .Where(player => player.Id != PlayerId)
                .Select(player => player.MarkedName)
                .ToList();
            return names.Count == 0 ? null : T("{names} declined the rematch", ListOf(names));
        }
    }

    internal string TabTitle =>
        InvitedRematch is null ? Table.TabTitle(Seat, state.Descriptor) : Headlines.RematchTabTitle(state.Descriptor);

    /// <summary>
    /// Inputs stand outside the morphed component. These CSS classes on it say which of them to show.
    /// </summary>
    internal string Classes
    {
        get
        {
            List<string> classes = [];
            if (Table.HasFreeSeat && Audience.IsSpectator)
            {
                classes.Add("can-join");
            }

            if (CanInvite)
            {
                classes.Add("can-invite");
            }

            if (!Audience.IsSpectator)
            {
                classes.Add("seated");
            }

            if (Table.Aborted)
            {
                classes.Add("aborted");
            }
            if (IsSeeker)
            {
                classes.Add("seeking");
            }
            if (Table.Status == Status.Finished)
            {
                classes.Add("finished");
            }

            return string.Join(' ', classes);
        }
    }

    /// <summary>It names those who have not answered yet, since a start leaves them out.</summary>
    internal Text StartLabel
    {
        get
        {
            var unanswered = Table
                .Seats.OfType<Seat>()
                .Where(seat => seat.Invited)
                .Select(seat => seat.Player.MarkedName)
                .ToList();
            return unanswered.Count == 0 ? T("Start") : T("Start without {names}", ListOf(unanswered));
        }
    }

    bool CanInvite => Seat is not null && Table.HasFreeSeat;

    internal SitePageInfo ToPageInfo(Urls urls) =>
        new(TabTitle, urls.Game(Table, "events"), Table.Id, ReturnUrl: urls.Game(Table))
        {
            Preview = Preview(),
            LobbyTab = Table.Kind,
        };

    /// <summary>Your own page is rendered before its stream opens, so it would call you gone.</summary>
    internal Whereabouts WhereIs(int number) => number == Seat ? Whereabouts.Here : Presence.At(number);

    internal Text NameAt(int seat) => Table.NameAt(seat);

    /// <summary>The small line under a seat's name.</summary>
    internal string NoteOn(int number)
    {
        var seat = Table.Seats[number]!;
        List<Text> notes = [];
        if (number == Seat)
        {
            notes.Add(T("you"));
        }
        else if (!Table.IsBot(number))
        {
            notes.Add(Presence.IsElsewhere(number) ? T("on another page") : InWords(WhereIs(number)));
        }

        if (seat.Player.Badge is { } badge)
        {
            notes.Add(badge);
        }

        if (seat.Invited)
        {
            notes.Add(T("invited"));
        }

        return string.Join(" · ", notes);
    }

    static Text InWords(Whereabouts whereabouts) =>
        whereabouts switch
        {
            Whereabouts.Here => T("here"),
            Whereabouts.Away => T("away"),
            _ => T("gone"),
        };

    LinkPreview Preview()
    {
        var title = state.Descriptor.Title;
        if (Table.HasFreeSeat)
        {
            var invitation = T("{name} invites you to {game}", HostName, Table.TitleWithTerms(title));
            return new LinkPreview(
                invitation,
                T("Open the link and play, in any browser. There is nothing to install.")
            );
        }
        var names = string.Join($" {T("vs")} ", Table.Players.Select(player => player.MarkedName));
        return new LinkPreview(
            Verbatim($"{title}: {names}"),
            T("{headline}. Open the link to watch.", Table.Headline(seat: null))
        );
    }
}
