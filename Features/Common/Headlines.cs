using Games.Db;

namespace Games.Features.Common;

/// <summary>Where a game stands, in a few words: for the top of its page, its tab and its row in a list.</summary>
internal static class Headlines
{
    public static string Headline(this Table table, int? seat) => table switch
    {
        { Status: Status.Waiting, Seats.Length: 1 } => "Ready to start",
        { Status: Status.Waiting, PreviousId: not null } => seat is null ? "Rematch offered" : "Waiting for the rematch",
        { Status: Status.Waiting } => table.Seats.Length == 2 ? "Waiting for an opponent" : "Waiting for players",
        { Status: Status.Countdown } => "Starting",
        { Status: Status.Playing, Turn: { } turn } => turn == seat ? "Your turn" : $"{table.NameAt(turn)}’s turn",
        { Status: Status.Playing } => "In play",
        { Aborted: true } => "Aborted",
        { Seats.Length: 1, Winner: null } => "Game over",
        { Winner: { } winner } => winner == seat ? "You won" : $"{table.NameAt(winner)} won",
        _ => "Draw",
    };

    public static string TabTitle(this Table table, int? seat) =>
        $"{(table.IsTurnOf(seat) ? "● " : "")}{table.Headline(seat)} · {table.Kind.Title()}";

    public static string OfferTitle(this Table table) => $"● Rematch offered · {table.Kind.Title()}";

    /// <summary>Whether the game needs this player now. A countdown needs everyone.</summary>
    public static bool IsTurnOf(this Table table, int? seat) => seat is not null && (table.Turn == seat || table.Status == Status.Countdown);

    /// <summary>A name for a sentence. Seats always mark guests; a sentence does where there is an account to pass for.</summary>
    public static string NameAt(this Table table, int seat) => table.Seats[seat]?.Player switch
    {
        { Kind: PlayerKind.Guest } guest when table.Players.Any(player => player.Kind == PlayerKind.Account) => $"{guest.Name} (guest)",
        var player => player?.Name ?? "Nobody",
    };

    public static string Title(this GameKind kind) => kind switch
    {
        GameKind.Connect4 => "Connect 4",
        _ => kind.ToString(),
    };
}
