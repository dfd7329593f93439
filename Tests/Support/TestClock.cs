using System.Collections.Concurrent;

namespace Games.Tests.Support;

/// <summary>
/// Real time that a test can push forward. Its timers run by themselves, as they must for real browsers, and each
/// repeating one also fires once after a push that is as long as its period.
/// </summary>
internal sealed class TestClock : TimeProvider
{
    readonly ConcurrentBag<(TimeSpan Period, Action Fire)> repeating = [];
    long pushedTicks;

    TimeSpan Pushed => TimeSpan.FromTicks(Volatile.Read(ref pushedTicks));

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + Pushed;

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        if (period > TimeSpan.Zero) repeating.Add((period, () => callback(state)));
        return base.CreateTimer(callback, state, dueTime, period);
    }

    public void Advance(TimeSpan time)
    {
        Interlocked.Add(ref pushedTicks, time.Ticks);
        foreach (var timer in repeating.Where(timer => timer.Period <= time)) timer.Fire();
    }
}
