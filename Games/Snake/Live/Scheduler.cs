using System.Collections.Concurrent;
using Games.Db;

namespace Games.Snake.Live;

/// <summary>Calls each runner when it is due, on a thread of its own, so that neither a slow viewer nor a slow disk can make a tick late.</summary>
/// <param name="run">Gives the time to be called again, or null for never.</param>
internal sealed class Scheduler(Func<RoundRunner, long, long?> run, TimeProvider clock) : IDisposable
{
    readonly ConcurrentQueue<RoundRunner> arriving = new();
    readonly AutoResetEvent added = new(false);
    Task running = Task.CompletedTask;
    volatile bool stopping;

    public bool IsStopping => stopping;

    public void Add(RoundRunner runner)
    {
        arriving.Enqueue(runner);
        added.Set();
    }

    public void Start() => running = Task.Factory.StartNew(Schedule, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public Task Stop()
    {
        stopping = true;
        added.Set();
        return running;
    }

    public void Dispose() => added.Dispose();

    void Schedule()
    {
        PriorityQueue<RoundRunner, long> due = new();
        while (!stopping)
        {
            var now = clock.Now();
            while (arriving.TryDequeue(out var runner)) due.Enqueue(runner, now);

            // Nothing is ever due more than a second ahead, unless the clock was set back.
            while (due.TryPeek(out var runner, out var at) && (at <= now || at > now + 1000))
            {
                due.Dequeue();
                if (run(runner, now) is { } next) due.Enqueue(runner, Math.Clamp(next, now + 1, now + 1000));
            }
            added.WaitOne(due.TryPeek(out _, out var first) ? (int)Math.Clamp(first - clock.Now(), 0, 250) : Timeout.Infinite);
        }
    }
}
