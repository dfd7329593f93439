using System.Diagnostics;
using Microsoft.Extensions.Time.Testing;

namespace Games.Tests.Support;

/// <summary>
/// Moves a fake clock at the speed of the real one. A browser's timers are real, and expect the server's to keep up.
/// </summary>
internal sealed class ClockDriver : IDisposable
{
    static readonly TimeSpan Step = TimeSpan.FromMilliseconds(2);

    readonly ManualResetEvent stopping = new(false);
    readonly Thread thread;

    public ClockDriver(FakeTimeProvider clock)
    {
        thread = new Thread(() => Drive(clock)) { IsBackground = true };
        thread.Start();
    }

    public void Dispose()
    {
        stopping.Set();
        thread.Join();
        stopping.Dispose();
    }

    void Drive(FakeTimeProvider clock)
    {
        var last = Stopwatch.GetTimestamp();
        while (!stopping.WaitOne(Step))
        {
            var now = Stopwatch.GetTimestamp();
            clock.Advance(Stopwatch.GetElapsedTime(last, now));
            last = now;
        }
    }
}
