using System.Threading.Channels;

namespace Games.Turns.Live;

/// <summary>Lets one waiter sleep until the earliest time that anyone has asked for.</summary>
internal sealed class Alarm : IDisposable
{
    readonly Lock gate = new();
    readonly Channel<bool> rings = Channel.CreateBounded<bool>(1);
    readonly SteadyClock clock;
    readonly ITimer timer;
    long ringsAt = long.MaxValue;

    public Alarm(SteadyClock clock)
    {
        this.clock = clock;
        timer = clock.CreateTimer(_ => Ring(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public void RingBy(long time)
    {
        lock (gate)
        {
            if (time >= ringsAt)
            {
                return;
            }

            ringsAt = time;
            var delayMs = Math.Max(1, time - clock.Now());
            timer.Change(TimeSpan.FromMilliseconds(delayMs), Timeout.InfiniteTimeSpan);

            // The time may have been past already, or have passed while the timer was being set.
            if (clock.Now() >= time)
            {
                Ring();
            }
        }
    }

    /// <summary>Every time that was asked for until now is forgotten once this returns.</summary>
    public async Task Wait(CancellationToken stopping)
    {
        await rings.Reader.ReadAsync(stopping);
        lock (gate)
        {
            ringsAt = long.MaxValue;
        }
    }

    public void Dispose() => timer.Dispose();

    void Ring() => rings.Writer.TryWrite(true);
}
