using System.Collections.Concurrent;

namespace Games.Snake.Live;

/// <summary>
/// Calls each runner when it is due, on a thread of its own, so that neither a slow viewer nor a slow disk can make a
/// tick late.
/// </summary>
/// <param name="run">Gives the time to be called again, or null for never.</param>
internal sealed class Scheduler(Func<RoundRunner, long, long?> run, SteadyClock clock) : IDisposable
{
    const int MaxSleepMs = 250;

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

    public void Start() =>
        running = Task.Factory.StartNew(
            Schedule,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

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
            while (arriving.TryDequeue(out var runner))
            {
                due.Enqueue(runner, now);
            }

            while (due.TryPeek(out var runner, out var at) && at <= now)
            {
                due.Dequeue();
                var next = run(runner, now);
                if (next is not null)
                {
                    due.Enqueue(runner, Math.Max(next.Value, now + 1));
                }
            }

            var hasRunners = due.TryPeek(out _, out var firstDueAt);
            var sleepMs = hasRunners ? (int)Math.Clamp(firstDueAt - clock.Now(), 0, MaxSleepMs) : Timeout.Infinite;
            added.WaitOne(sleepMs);
        }
    }
}
