using Games.Features.Shared.Catalog;
using Games.Turns;

namespace Games.Features.Shared.GamePages;

/// <summary>Where a game stands, in a few words: for the top of its page, its tab and its row in a list.</summary>
internal static class Headlines
{
    public static string Headline(this Table table, int? seat) =>
        table switch
        {
            { Status: Status.Waiting, Seats.Length: 1 } => "Ready to start",
            { IsSeeking: true, Taken: 1 } when seat is not null => "Finding an opponent",
            { Status: Status.Waiting, PreviousId: not null } when seat is null => "Rematch offered",
            { Status: Status.Waiting, PreviousId: not null } => "Waiting for the rematch",
            { Status: Status.Waiting, Seats.Length: 2 } when table.Invitee() is { } invitee => seat is null
                ? "Challenge"
                : $"Waiting for {invitee.MarkedName}",
            { Status: Status.Waiting, Seats.Length: 2 } => "Waiting for an opponent",
            { Status: Status.Waiting } => "Waiting for players",
            { Status: Status.Countdown } => "Starting",
            { Status: Status.Playing, Turn: { } turn } => turn == seat ? "Your turn" : $"{table.NameAt(turn)}’s turn",
            { Status: Status.Playing } => "In play",
            { Aborted: true } => "Aborted",
            { Seats.Length: 1, Winner: null } => "Game over",
            { Winner: { } winner } => winner == seat ? "You won" : $"{table.NameAt(winner)} won",
            _ when table.Seats.Any(other => other?.Place > 1) => SharedFirstPlace(table, seat),
            _ => "Draw",
        };

    /// <summary>What someone who has a seat kept for them is asked to accept.</summary>
    public static string InvitationWord(this Table table) => table.PreviousId is null ? "challenge" : "rematch";

    static Player? Invitee(this Table table) => table.Seats.FirstOrDefault(seat => seat is { Invited: true })?.Player;

    public static string TabTitle(this Table table, int? seat, GameDescriptor game)
    {
        var title = $"{table.Headline(seat)} · {game.Title}";
        return table.IsTurnOf(seat) ? $"● {title}" : title;
    }

    public static string RematchTabTitle(GameDescriptor game) => $"● Rematch offered · {game.Title}";

    /// <summary>How the game is played, such as "3+2 rated". It is empty for a plain game.</summary>
    public static Text TermsLabel(this Table table) =>
        table.Terms switch
        {
            { Rated: false } => ClockLabel(table.Terms.Clock),
            { Clock: "" } => T("rated"),
            _ => T("{clock} rated", ClockLabel(table.Terms.Clock)),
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
    public static string NameAt(this Table table, int seat)
    {
        if (table.Seats[seat]?.Player is not { } player)
        {
            return "Nobody";
        }

        var needsMark = player.Kind == PlayerKind.Guest && table.Players.Any(other => other.HasAccount);
        return needsMark ? $"{player.Name} (guest)" : player.MarkedName;
    }

    public static string Ordinal(int place)
    {
        var ending = (place % 10, place / 10 % 10) switch
        {
            (_, 1) => "th",
            (1, _) => "st",
            (2, _) => "nd",
            (3, _) => "rd",
            _ => "th",
        };
        return $"{place}{ending}";
    }

    static string SharedFirstPlace(Table table, int? seat)
    {
        var firsts = Enumerable.Range(0, table.Taken).Where(number => table.Seats[number]!.Place == 1).ToList();
        return firsts.Contains(seat ?? -1)
            ? "You share first place"
            : $"{string.Join(" and ", firsts.Select(table.NameAt))} share first place";
    }

    /// <summary>All of a table's terms in a few words, such as "Rated · 3+2 · balanced opening".</summary>
    public static string AllTerms(this Table table, GameDescriptor game)
    {
        var terms = table.Terms;
        string[] parts =
        [
            terms.Rated ? "Rated" : "Unrated",
            $"{ClockLabel(terms.Clock)}",
            .. game.InWords(terms.Choices),
        ];
        return string.Join(" · ", parts.Where(part => part != ""));
    }
}
