using Games.Features.Shared.Catalog;
using Games.Turns;

namespace Games.Features.Shared.GamePages;

/// <summary>Where a game stands, in a few words: for the top of its page, its tab and its row in a list.</summary>
internal static class Headlines
{
    public static Text Headline(this Table table, int? seat) =>
        table switch
        {
            { Status: Status.Waiting, Seats.Length: 1 } => T("Ready to start"),
            { IsSeeking: true, Taken: 1 } when seat is not null => T("Finding an opponent"),
            { Status: Status.Waiting, PreviousId: not null } when seat is null => T("Rematch offered"),
            { Status: Status.Waiting, PreviousId: not null } => T("Waiting for the rematch"),
            { Status: Status.Waiting, Seats.Length: 2 } when table.Invitee() is { } invitee => seat is null
                ? T("Challenge")
                : T("Waiting for {name}", invitee.MarkedName),
            { Status: Status.Waiting, Seats.Length: 2 } => T("Waiting for an opponent"),
            { Status: Status.Waiting } => T("Waiting for players"),
            { Status: Status.Countdown } => T("Starting"),
            { Status: Status.Playing, Turn: { } turn } => turn == seat
                ? T("Your turn")
                : T("{name}’s turn", table.NameAt(turn)),
            { Status: Status.Playing } => T("In play"),
            { Aborted: true } => T("Aborted"),
            { Seats.Length: 1, Winner: null } => T("Game over"),
            { Winner: { } winner } => winner == seat ? T("You won") : T("{name} won", table.NameAt(winner)),
            _ when table.Seats.Any(other => other?.Place > 1) => SharedFirstPlace(table, seat),
            _ => T("Draw"),
        };

    static Player? Invitee(this Table table) => table.Seats.FirstOrDefault(seat => seat is { Invited: true })?.Player;

    public static string TabTitle(this Table table, int? seat, GameDescriptor game)
    {
        var title = $"{table.Headline(seat)} · {game.Title}";
        return table.IsTurnOf(seat) ? $"● {title}" : title;
    }

    public static string RematchTabTitle(GameDescriptor game) => $"● {T("Rematch offered")} · {game.Title}";

    /// <summary>How the game is played, such as "3+2 rated". It is empty for a plain game.</summary>
    public static Text TermsLabel(this Table table) => LabelOf(table.Terms);

    public static Text LabelOf(Terms terms) =>
        terms switch
        {
            { Rated: false } => ClockLabel(terms.Clock),
            { Clock: "" } => T("rated"),
            _ => T("{clock} rated", ClockLabel(terms.Clock)),
        };

    /// <summary>Such as "Connect 4 3+2 rated".</summary>
    public static Text TitleWithTerms(this Table table, Text title) =>
        table.Terms is { Clock: "", Rated: false } ? title : T("{game} {terms}", title, table.TermsLabel());

    /// <summary>Such as "3+2", "30 s a turn" or "3 days a move".</summary>
    public static Text ClockLabel(string clock) =>
        TimeControl.Parse(clock) switch
        {
            { TurnDays: > 0 and var days } => Plural(days, "{count} day a move", "{count} days a move"),
            { IsPerTurn: true } limit => T("{seconds} s a turn", limit.TurnSeconds),
            _ => Verbatim(clock),
        };

    /// <summary>Whether the game needs this player now. A countdown needs everyone.</summary>
    public static bool IsTurnOf(this Table table, int? seat) =>
        seat is not null && (table.Turn == seat || table.Status == Status.Countdown);

    /// <summary>
    /// A name for a sentence. Seats always mark guests; a sentence does where there is an account to pass for.
    /// </summary>
    public static Text NameAt(this Table table, int seat)
    {
        if (table.Seats[seat]?.Player is not { } player)
        {
            return T("Nobody");
        }

        var needsMark = player.Kind == PlayerKind.Guest && table.Players.Any(other => other.HasAccount);
        return needsMark ? T("{name} (guest)", player.ShownName) : player.MarkedName;
    }

    public static Text Ordinal(int place) =>
        (place % 10, place / 10 % 10) switch
        {
            (1, not 1) => T("{place}st", place),
            (2, not 1) => T("{place}nd", place),
            (3, not 1) => T("{place}rd", place),
            _ => T("{place}th", place),
        };

    public static Text Wins(int count) => Plural(count, "{count} win", "{count} wins");

    static Text SharedFirstPlace(Table table, int? seat)
    {
        var firsts = Enumerable.Range(0, table.Taken).Where(number => table.Seats[number]!.Place == 1).ToList();
        return firsts.Contains(seat ?? -1)
            ? T("You share first place")
            : T("{names} share first place", ListOf(firsts.Select(table.NameAt)));
    }

    /// <summary>All of a table's terms in a few words, such as "Rated · 3+2 · balanced opening".</summary>
    public static string AllTerms(this Table table, GameDescriptor game)
    {
        var terms = table.Terms;
        Text[] parts =
        [
            terms.Rated ? T("Rated") : T("Unrated"),
            ClockLabel(terms.Clock),
            .. game.InWords(terms.Choices),
        ];
        return string.Join(" · ", parts.Where(part => part.English != ""));
    }
}
