namespace Games.Tests.Support;

/// <summary>
/// A machine's clock, which can be set. That changes its date, but neither its timers nor its stopwatch.
/// </summary>
internal sealed class MachineClock(TimeProvider time, Func<TimeSpan> setBy) : TimeProvider
{
    public override long TimestampFrequency => time.TimestampFrequency;

    public override DateTimeOffset GetUtcNow() => time.GetUtcNow() + setBy();

    public override long GetTimestamp() => time.GetTimestamp();

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
        time.CreateTimer(callback, state, dueTime, period);
}
