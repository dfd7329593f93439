namespace Games.Snake;

/// <summary>A turn as a player asks for it.</summary>
/// <param name="Seq">Counts the player's presses, so that they apply in order.</param>
/// <param name="Tick">The tick that is to make it. Without one, or once that has passed, the next tick does.</param>
/// <param name="IsExact">The turn is refused once its tick has passed.</param>
internal readonly record struct Turn(Direction Direction, long? Seq = null, int? Tick = null, bool IsExact = false);

/// <summary>
/// One player's presses, waiting for their ticks. Requests can overtake each other, and what looks like a reversal may
/// be a good turn once the press before it arrives. So numbered presses are kept in order and judged only when taken.
/// </summary>
internal sealed class TurnQueue
{
    const int MaxTurns = 3;
    const int MaxPresses = 32;

    // How long a press waits for a missing one before it.
    const int WaitForMissingMs = 200;

    // How long after a press was taken an earlier one is known to be late.
    const int RememberLastMs = 2000;

    /// <param name="Direction">
    /// Null for a press beyond the third turn, which stays only to fill its place in the sequence.
    /// </param>
    sealed record Press(Direction? Direction, long? Seq, long At, int? Tick = null);

    readonly List<Press> presses = [];
    Press last = new(null, 0, long.MinValue / 2);

    public void Add(Turn turn, Direction heading, long now)
    {
        var seq = turn.Seq;
        // A number far below the last is another tab's, or a reloaded page's.
        var isLate = last.Seq - seq is >= 0 and < 100 && now - last.At < RememberLastMs;
        var isRepeat = seq is not null && presses.Exists(press => press.Seq == seq);
        if (isLate || isRepeat || presses.Count >= MaxPresses)
        {
            return;
        }

        var firstLater = presses.FindIndex(press => IsLater(press, turn));
        presses.Insert(firstLater < 0 ? presses.Count : firstLater, new Press(turn.Direction, seq, now, turn.Tick));
        DropSurplusPresses(heading);
    }

    /// <summary>While nothing moves, a press after a pause is a change of mind, not the next turn.</summary>
    public void Reconsider(long now)
    {
        if (presses is not [.., var newest] || now - newest.At < 1000)
        {
            return;
        }

        if (newest.Seq is not null)
        {
            last = newest;
        }

        presses.Clear();
    }

    /// <summary>The turn for this tick, if there is one.</summary>
    public Direction? Take(int tick, Direction heading, long now)
    {
        while (presses is [var press, ..])
        {
            if (press.Tick > tick)
            {
                return null;
            }

            var isTurn = press.Direction is { } turn && heading.CanTurnTo(turn);
            var missing = press.Seq - last.Seq - 1;
            // A far jump is a new page's first press. That waits only if it makes no sense by itself.
            var hasOvertaken = missing > 0 && (missing <= MaxTurns || !isTurn);
            if (hasOvertaken && now - press.At < WaitForMissingMs)
            {
                return null;
            }

            presses.RemoveAt(0);
            if (press.Seq is not null)
            {
                last = press with { At = now };
            }

            if (isTurn)
            {
                return press.Direction;
            }
        }
        return null;
    }

    static bool IsLater(Press press, Turn turn)
    {
        var areBothNumbered = press.Seq is not null && turn.Seq is not null;
        return areBothNumbered ? press.Seq > turn.Seq : press.Tick > (turn.Tick ?? 0);
    }

    // A numbered press that makes no sense yet is kept, since a press that belongs before it may still arrive.
    void DropSurplusPresses(Direction heading)
    {
        var turns = 0;
        for (var at = 0; at < presses.Count; at++)
        {
            var press = presses[at];
            if (press.Tick is not null)
            {
                // Its sender has planned it for a tick, so it is no surplus of hasty presses.
                heading = press.Direction ?? heading;
            }
            else if (turns < MaxTurns && press.Direction is { } turn && heading.CanTurnTo(turn))
            {
                heading = turn;
                turns++;
            }
            else if (turns == MaxTurns || press.Seq is null)
            {
                presses[at] = press with { Direction = null };
            }
        }
        presses.RemoveAll(press => press is { Direction: null, Seq: null });
    }
}
