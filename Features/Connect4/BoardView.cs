using Games.Connect4;

namespace Games.Features.Connect4;

/// <summary>A position, for a board to play on or one to look at.</summary>
public sealed class BoardView
{
    // For each column and each stack of discs that it can hold, made when first needed. A stack is its red discs, under a bit for its height.
    static readonly string?[,] Labels = new string[Board.Columns, 1 << Board.Rows + 1];

    readonly string moves;
    readonly int? lastColumn;

    internal BoardView(Board board, string moves) => (Board, this.moves, lastColumn, IsWon) = (board, moves, moves is [.., var last] ? last - '1' : null, board.HasFour);

    internal Board Board { get; }
    internal bool IsWon { get; }

    /// <summary>Where each column's button posts to. Null if it cannot be played on.</summary>
    internal Func<int, string>? Action { get; init; }

    internal string Description => lastColumn is null ? "The empty board"
        : $"After move {moves.Length}, {Colour(1 - Board.Turn)} in column {lastColumn + 1}. {string.Join(". ", Enumerable.Range(0, Board.Columns).Select(Label))}";

    internal static BoardView After(string moves) => new(Board.After(moves), moves);

    internal static string Colour(int seat) => seat == 0 ? "red" : "yellow";

    internal string Label(int column) => Labels[column, (byte)(Board.Red >> column * Board.Stride) | 1 << Board.Height(column)] ??= Describe(column);

    internal string? MarksOf(int column, int row)
    {
        var isLast = column == lastColumn && row == Board.Height(column) - 1;
        return IsWon && Board.Wins(column, row) ? (isLast ? "last wins" : "wins") : isLast ? "last" : null;
    }

    string Describe(int column)
    {
        var discs = Enumerable.Range(0, Board.Height(column)).Select(row => Colour(Board.SeatAt(column, row) ?? 0));
        return $"Column {column + 1}: {(Board.Height(column) == 0 ? "empty" : string.Join(", ", discs))}";
    }
}
