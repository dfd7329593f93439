using Games.Connect4;
using Games.Features.Chat;
using Games.Features.Common;

namespace Games.Features.Connect4;

public sealed record GamePageView(GameView Game, ChatView Chat);

/// <summary>A game as one audience sees it, and the words for it.</summary>
public sealed class GameView : TableView
{
    internal GameView(Scene<Game> scene, Audience audience) : base(scene.Game.Table, scene.Next, scene.Company, audience) => Game = scene.Game;

    internal Game Game { get; }

    internal bool IsSeatedInPlay => Seat is not null && Table.Status == Status.Playing;

    /// <summary>The line under the headline. A screen reader hears it after each move.</summary>
    internal string Detail => Game switch
    {
        { Reason: Reason.Four } => $"{LastMove} That makes four in a row.",
        { Reason: Reason.Full } => $"{LastMove} The board is full.",
        { Reason: Reason.Resign, Table.Winner: { } winner } => $"{Who(1 - winner)} resigned.",
        { Table.Status: Status.Playing, Moves: "" } => $"{Who(0)} {(Seat == 0 ? "go" : "goes")} first, with red.",
        { Table.Status: Status.Playing } => LastMove,
        _ when Seat is { } seat => seat == 0 ? "You play red and go first." : "You play yellow and go second.",
        _ => $"{HostName} is ready to play.",
    };

    string LastMove => $"{Who(1 - Game.Board.Turn)} played column {Game.LastColumn + 1}.";

    internal static string Colour(int seat) => seat == 0 ? "red" : "yellow";

    internal string ColumnLabel(int column)
    {
        var discs = Enumerable.Range(0, Game.Board.Height(column)).Select(row => Colour(Game.Board.SeatAt(column, row) ?? 0));
        return $"Column {column + 1}: {(Game.Board.Height(column) == 0 ? "empty" : string.Join(", ", discs))}";
    }

    internal string? MarksOf(int column, int row)
    {
        var isLast = column == Game.LastColumn && row == Game.Board.Height(column) - 1;
        return Game.Reason == Reason.Four && Game.Board.Wins(column, row) ? (isLast ? "last wins" : "wins") : isLast ? "last" : null;
    }

    string Who(int seat) => seat == Seat ? "You" : Table.NameAt(seat);
}
