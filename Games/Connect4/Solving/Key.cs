using System.Runtime.CompilerServices;

namespace Games.Connect4.Solving;

/// <summary>
/// All that still matters of a position. A disc that can never be in a four of its own colour only fills a cell, so its
/// colour is left out; and a position has the same key as its mirror image. Two keys that are equal have equal scores.
/// </summary>
/// <param name="Mine">The live discs of the player to move, and a bit over each column to give its height.</param>
internal readonly record struct Key(ulong Mine, ulong Theirs, bool IsMirrored)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Key Of(Position position)
    {
        var heights = position.Taken + Position.BottomRow;
        var mine = (position.Mine & Board.InFours(position.Mine | position.Empty)) | heights;
        var theirs = position.Theirs & Board.InFours(position.Theirs | position.Empty);
        var mineMirrored = Board.Mirror(mine);
        var theirsMirrored = Board.Mirror(theirs);
        var isMirrorSmaller = mineMirrored < mine || (mineMirrored == mine && theirsMirrored < theirs);
        return isMirrorSmaller ? new Key(mineMirrored, theirsMirrored, true) : new Key(mine, theirs, false);
    }

    /// <summary>Turns a column of the position into one of the key, and back.</summary>
    public int Facing(int column) => IsMirrored ? Board.Columns - 1 - column : column;
}
