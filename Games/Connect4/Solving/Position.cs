using System.Numerics;
using System.Runtime.CompilerServices;

namespace Games.Connect4.Solving;

/// <summary>
/// A <see cref="Board"/> as the player to move sees it. A move is the one bit of the cell that it fills.
/// </summary>
internal readonly record struct Position(ulong Mine, ulong Taken)
{
    public const int Size = Board.Columns * Board.Rows;
    public const ulong BottomRow = 0x01_0101_0101_0101;
    public const ulong FirstColumn = 0x3F;
    public const ulong AllCells = BottomRow * FirstColumn;

    public int Count => BitOperations.PopCount(Taken);
    public ulong Theirs => Mine ^ Taken;
    public ulong Empty => AllCells ^ Taken;
    public ulong Playable => (Taken + BottomRow) & AllCells;
    public ulong WinningMoves => Threats(Mine) & Playable;
    public Position Mirrored => new(Board.Mirror(Mine), Board.Mirror(Taken));

    /// <summary>The score of winning with this very move. Each further move that a win takes costs one.</summary>
    public int ScoreOfWinningNow => (Size + 1 - Count) / 2;

    /// <summary>The moves after which the opponent cannot win at once.</summary>
    public ulong SafeMoves
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var threats = Threats(Theirs);
            var blocks = threats & Playable;
            var notUnderAThreat = ~(threats >> 1);
            if (blocks == 0)
            {
                return Playable & notUnderAThreat;
            }
            // Two threats cannot both be blocked.
            return BitOperations.IsPow2(blocks) ? blocks & notUnderAThreat : 0;
        }
    }

    public static Position Of(Board board) => new(board.Turn == 0 ? board.Red : board.Yellow, board.Red | board.Yellow);

    public static ulong Column(int column) => FirstColumn << column * Board.Stride;

    public static int ColumnOf(ulong move) => BitOperations.TrailingZeroCount(move) / Board.Stride;

    /// <summary>These cells and all that lie under them.</summary>
    public static ulong AndBelow(ulong cells)
    {
        cells |= cells >> 1 & AllCells;
        cells |= cells >> 2 & AllCells;
        return cells | cells >> 2 & AllCells;
    }

    public Position After(ulong move) => new(Theirs, Taken | move);

    /// <summary>The empty cells that would give these discs four in a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Threats(ulong discs)
    {
        var up = (discs << 1) & (discs << 2) & (discs << 3);
        var across = Gaps(discs, Board.Stride);
        var diagonal = Gaps(discs, Board.Stride - 1) | Gaps(discs, Board.Stride + 1);
        return (up | across | diagonal) & Empty;
    }

    // Two discs on one side of a cell, and a third beyond them or on its other side.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static ulong Gaps(ulong discs, int step)
    {
        var twoBefore = (discs << step) & (discs << (2 * step));
        var twoAfter = (discs >> step) & (discs >> (2 * step));
        var thirdForBefore = (discs << (3 * step)) | (discs >> step);
        var thirdForAfter = (discs >> (3 * step)) | (discs << step);
        return (twoBefore & thirdForBefore) | (twoAfter & thirdForAfter);
    }
}
