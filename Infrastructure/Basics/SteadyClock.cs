namespace LivePages;

/// <summary>
/// The time for everything that runs: deadlines, countdowns and presence. It starts from the machine's clock, but
/// then only counts, so setting that clock changes nothing here. Dates come from the plain <see cref="TimeProvider"/>.
/// </summary>
public sealed class SteadyClock(TimeProvider machine) : TimeProvider
{
    readonly Lock gate = new();
    readonly long startedAt = machine.GetTimestamp();
    long ticksAtStart = machine.GetUtcNow().UtcTicks;

    /// <inheritdoc/>
    public override DateTimeOffset GetUtcNow() =>
        new(Volatile.Read(ref ticksAtStart) + machine.GetElapsedTime(startedAt).Ticks, TimeSpan.Zero);

    /// <inheritdoc/>
    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
        machine.CreateTimer(callback, state, dueTime, period);

    /// <summary>Moves on to a time that is stored already, so that stored times never lie in the future.</summary>
    public void CatchUpTo(long time)
    {
        lock (gate)
        {
            var behindMs = Math.Max(0, time - this.Now());
            Interlocked.Add(ref ticksAtStart, behindMs * TimeSpan.TicksPerMillisecond);
        }
    }
}
