namespace Games.Turns;

/// <summary>
/// How much of the network's delay one player can still be forgiven. The page says how long its player thought, and
/// could lie, so only this much is ever believed. The figures are lichess's.
/// </summary>
internal readonly record struct LagQuota(long Ms)
{
    const int MaxFlagWaitMs = 2_000;

    /// <summary>How long the flag waits for a move that may be on its way.</summary>
    public long FlagWaitMs => Math.Min(Ms, MaxFlagWaitMs);

    public static LagQuota AtStart(TimeControl? clock) => new(3 * GainPerMove(clock));

    /// <summary>The part of a turn that is not charged.</summary>
    /// <param name="measuredMs">How long the turn took, as the server saw it.</param>
    /// <param name="thinkMs">How long it took as the page saw it, if the page says.</param>
    public long Forgiven(long measuredMs, long? thinkMs)
    {
        var believedMs = Math.Clamp(thinkMs ?? measuredMs, 0, measuredMs);
        return Math.Min(measuredMs - believedMs, Ms);
    }

    public LagQuota AfterMove(long forgivenMs, TimeControl? clock)
    {
        var gain = GainPerMove(clock);
        return new LagQuota(Math.Min(Ms - forgivenMs + gain, 7 * gain));
    }

    static long GainPerMove(TimeControl? clock) =>
        clock is null ? 0 : Math.Min(1000, 4 * clock.Value.EstimatedSeconds + 150);
}
