using System.Runtime.CompilerServices;
using Games.Connect4;

namespace Games.Features.Connect4;

/// <summary>A position, for a board to play on or one to look at.</summary>
public sealed class BoardView
{
    // In each language, a label for each column and each stack of discs that it can hold, made when first needed.
    static readonly ConditionalWeakTable<Language, string?[,]> Labels = [];

    readonly string moves;
    readonly int? lastColumn;

    internal BoardView(Board board, string moves)
    {
        this.moves = moves;
        lastColumn = moves is [.., var last] ? last - '1' : null;
        Board = board;
        IsWon = board.HasFour;
    }

    internal Board Board { get; }
    internal bool IsWon { get; }

    /// <summary>Gives the URL that a column's button posts to. Null if the board cannot be played on.</summary>
    internal Func<int, string>? ColumnUrl { get; init; }

    /// <summary>The last two moves arrive together, so both discs fall.</summary>
    internal bool DropsTwo { get; init; }

    /// <summary>The whole board in words, for a screen reader.</summary>
    internal Text Description
    {
        get
        {
            if (lastColumn is null)
            {
                return T("The empty board");
            }

            var columns = string.Join(". ", Enumerable.Range(0, Board.Columns).Select(Label));
            return T(
                "After move {move}, {colour} in column {column}. {columns}",
                moves.Length,
                ColourInWords(Board.Opponent),
                lastColumn + 1,
                columns
            );
        }
    }

    internal static BoardView After(string moves) => new(Board.After(moves), moves);

    /// <summary>A seat's CSS class.</summary>
    internal static string Colour(int seat) => seat == 0 ? "red" : "yellow";

    internal static Text ColourInWords(int seat) => seat == 0 ? T("red") : T("yellow");

    /// <summary>For the start of a sentence.</summary>
    internal static Text SideOf(int seat) => seat == 0 ? T("Red") : T("Yellow");

    internal string Label(int column)
    {
        // A stack is known by its red discs, with one more bit above them for its height.
        var redDiscs = (byte)(Board.Red >> (column * Board.Stride));
        var stack = redDiscs | (1 << Board.Height(column));
        var labels = Labels.GetValue(Language.Current, _ => new string[Board.Columns, 1 << (Board.Rows + 1)]);
        ref var label = ref labels[column, stack];
        label ??= Describe(column).ToString();
        return label;
    }

    /// <summary>The CSS classes of a disc that stands out, or null for a plain one.</summary>
    internal string? MarksOf(int column, int row)
    {
        var isLast = column == lastColumn && row == Board.Height(column) - 1;
        var wins = IsWon && Board.Wins(column, row);
        if (isLast)
        {
            return wins ? "last wins" : "last";
        }

        if (DropsTwo && IsLastButOne(column, row))
        {
            return "falling";
        }
        return wins ? "wins" : null;
    }

    bool IsLastButOne(int column, int row) =>
        column == moves[^2] - '1' && row == Board.After(moves[..^2]).Height(column);

    Text Describe(int column)
    {
        var height = Board.Height(column);
        var discs = Enumerable.Range(0, height).Select(row => ColourInWords(Board.SeatAt(column, row) ?? 0));
        return height == 0
            ? T("Column {column}: empty", column + 1)
            : T("Column {column}: {discs}", column + 1, string.Join(", ", discs));
    }
}
