namespace Games.Snake;

/// <summary>
/// One player's presses, waiting for their ticks. Requests can overtake each other, and what looks like a reversal may
/// be a good turn once the press before it arrives. So numbered presses are kept in order and judged only when taken.
/// </summary>
internal sealed class TurnQueue
{
    const int MaxTurns = 3, MaxPresses = 32;

    // In milliseconds: how long a press waits for a missing one before it, and how long a late one is known to be late.
    const int Patience = 200, Memory = 2000;

    /// <param name="Direction">Null for a press beyond the third turn, which stays only to fill its place in the sequence.</param>
    sealed record Press(Direction? Direction, long? Seq, long At);

    readonly List<Press> presses = [];
    Press last = new(null, 0, long.MinValue / 2);

    public void Add(Direction direction, long? seq, Direction heading, long now)
    {
        // A number far below the last is another tab's, or a reloaded page's.
        var isLate = last.Seq - seq is >= 0 and < 100 && now - last.At < Memory;
        if (isLate || presses.Count >= MaxPresses || (seq is not null && presses.Exists(press => press.Seq == seq))) return;

        var later = presses.FindIndex(press => press.Seq > seq);
        presses.Insert(later < 0 ? presses.Count : later, new(direction, seq, now));

        var turns = 0;
        for (var at = 0; at < presses.Count; at++)
        {
            if (turns < MaxTurns && presses[at].Direction is { } turn && heading.CanTurnTo(turn)) (heading, turns) = (turn, turns + 1);
            else if (turns == MaxTurns || presses[at].Seq is null) presses[at] = presses[at] with { Direction = null };
        }
        presses.RemoveAll(press => press is { Direction: null, Seq: null });
    }

    /// <summary>While nothing moves, a press after a pause is a change of mind, not the next turn.</summary>
    public void Reconsider(long now)
    {
        if (presses is not [.., var newest] || now - newest.At < 1000) return;
        if (newest.Seq is not null) last = newest;
        presses.Clear();
    }

    /// <summary>The turn for this tick, if there is one.</summary>
    public Direction? Take(Direction heading, long now)
    {
        while (presses is [var press, ..])
        {
            var isTurn = press.Direction is { } turn && heading.CanTurnTo(turn);
            var missing = press.Seq - last.Seq - 1;
            // A far jump is a new page's first press. That waits only if it makes no sense by itself.
            var hasOvertaken = missing > 0 && (missing <= MaxTurns || !isTurn);
            if (hasOvertaken && now - press.At < Patience) return null;

            presses.RemoveAt(0);
            if (press.Seq is not null) last = press with { At = now };
            if (isTurn) return press.Direction;
        }
        return null;
    }
}
