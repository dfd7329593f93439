using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Games.Connect4;

/// <summary>
/// The discs of a position. Seat 0 is red and moves first; row 0 is the bottom. Each colour is a set of bits, a byte to
/// a column: the empty bits on top keep a line from running on into the next column.
/// </summary>
internal readonly record struct Board(ulong Red, ulong Yellow)
{
    public const int Columns = 7;
    public const int Rows = 6;
    public const int Stride = 8;

    public int Count => BitOperations.PopCount(Red | Yellow);

    /// <summary>The seat that is to move.</summary>
    public int Turn => Count % 2;

    /// <summary>The seat that is not to move, and so made the last move.</summary>
    public int Opponent => 1 - Turn;

    public bool HasFour => InFours(Red) != 0 || InFours(Yellow) != 0;

    public bool HasEmptyCell => Count < Columns * Rows;

    /// <summary>The position after moves in the usual notation, columns 1 to 7.</summary>
    public static Board After(string moves) => moves.Aggregate(new Board(), (board, move) => board.With(move - '1'));

    /// <summary>A column is a byte, so reversing the bytes reverses the board.</summary>
    public static ulong Mirror(ulong cells) => BinaryPrimitives.ReverseEndianness(cells) >> Stride;

    public bool IsSameOrMirrored(Board other) => this == other || new Board(Mirror(Red), Mirror(Yellow)) == other;

    public int Height(int column)
    {
        const ulong oneColumn = (1 << Rows) - 1;
        var discs = (Red | Yellow) >> (column * Stride);
        return BitOperations.PopCount(discs & oneColumn);
    }

    public bool IsFull(int column) => Height(column) == Rows;

    public int? SeatAt(int column, int row)
    {
        var cell = Bit(column, row);
        if ((Red & cell) != 0)
        {
            return 0;
        }

        return (Yellow & cell) != 0 ? 1 : null;
    }

    /// <summary>Whether this disc is in any line of four or more.</summary>
    public bool Wins(int column, int row) => ((InFours(Red) | InFours(Yellow)) & Bit(column, row)) != 0;

    public Board With(int column)
    {
        var disc = Bit(column, Height(column));
        return Turn == 0 ? this with { Red = Red | disc } : this with { Yellow = Yellow | disc };
    }

    /// <summary>Of the given cells, those that are in a line of four: up, across, or on either diagonal.</summary>
    public static ulong InFours(ulong cells) =>
        InFours(cells, 1) | InFours(cells, Stride) | InFours(cells, Stride - 1) | InFours(cells, Stride + 1);

    /// <summary>The first cell of each line of four that runs one way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong StartsOfFours(ulong cells, int step)
    {
        var pairs = cells & (cells >> step);
        return pairs & (pairs >> (2 * step));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static ulong InFours(ulong cells, int step)
    {
        var starts = StartsOfFours(cells, step);
        var halves = starts | (starts << step);
        return halves | (halves << (2 * step));
    }

    static ulong Bit(int column, int row) => 1UL << (column * Stride + row);
}
