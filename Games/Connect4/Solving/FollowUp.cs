using System.Numerics;
using System.Runtime.CompilerServices;

namespace Games.Connect4.Solving;

/// <summary>
/// The "claimeven" bound, which needs no search. By always answering on top of the last disc, yellow gets every empty
/// cell of rows 2, 4 and 6. If red can make no four out of the rest, red cannot win. Red can do the same to yellow once
/// it has a threat in row 3 or 5, taking the odd rows of that column.
/// </summary>
internal static class FollowUp
{
    public const int NoBound = Position.Size;
    const ulong EvenRows = Position.BottomRow * 0b101010;

    /// <summary>The most that the player to move can score: -1, 0 or <see cref="NoBound"/>.</summary>
    public static int MaxScore(Position position)
    {
        var rows = EvenRows;
        if (position.Count % 2 == 1)
        {
            var oddThreats = position.Threats(position.Theirs) & ~EvenRows & ~position.Playable;
            if (oddThreats == 0)
            {
                return NoBound;
            }

            rows ^= Position.Column(Position.ColumnOf(oddThreats));
        }

        // A claimed cell that can be played now has no disc to answer. There is an even number of those, so the
        // follower answers one with another, and can count on none.
        var claimed = rows & position.Empty & ~position.Playable;
        var loose = rows & position.Playable;
        var open = position.Mine | (position.Empty & ~claimed);
        var pair = BitOperations.PopCount(loose) == 2 ? loose : ulong.MaxValue;
        var plan = (position.Theirs, claimed, pair);
        var getsFour =
            GetsFour(open, Board.Stride, plan)
            || GetsFour(open, Board.Stride - 1, plan)
            || GetsFour(open, Board.Stride + 1, plan)
            || GetsFour(open, 1, plan);
        if (getsFour)
        {
            return NoBound;
        }

        return Board.InFours(position.Theirs | claimed) != 0 ? -1 : 0;
    }

    // A line fails if it needs both cells of a pair, or if filling the cells under it gives the follower a four first.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool GetsFour(ulong open, int step, (ulong Discs, ulong Claimed, ulong Pair) follower)
    {
        for (var starts = Board.StartsOfFours(open, step); starts != 0; starts &= starts - 1)
        {
            var line =
                (1UL | 1UL << step | 1UL << 2 * step | 1UL << 3 * step) << BitOperations.TrailingZeroCount(starts);
            var needsThePair = (line & follower.Pair) == follower.Pair;
            if (needsThePair)
            {
                continue;
            }

            var followersDiscs = follower.Discs | (follower.Claimed & Position.AndBelow(line));
            if (Board.InFours(followersDiscs) == 0)
            {
                return true;
            }
        }
        return false;
    }
}
