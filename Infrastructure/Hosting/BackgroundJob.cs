using System.Collections.Concurrent;
using Games.Db;

namespace Games.Infrastructure.Hosting;

/// <summary>Work that is done at start-up and then again and again. If it fails, it is simply done next time.</summary>
internal abstract class BackgroundJob(ILogger log) : BackgroundService
{
    // The work that failed last time, by name, so that an outage is logged once.
    readonly ConcurrentDictionary<string, bool> failing = new();

    protected CancellationToken Stopping { get; private set; }

    protected abstract Task Run();

    protected abstract Task WaitForNextRun();

    protected override async Task ExecuteAsync(CancellationToken stopping)
    {
        Stopping = stopping;
        while (!stopping.IsCancellationRequested)
        {
            await Try(Run);
            await WaitForNextRun();
        }
    }

    protected async Task Try(Func<Task> work, string? name = null)
    {
        name ??= GetType().Name;
        try
        {
            await work();
            failing.TryRemove(name, out _);
        }
        catch (Exception error)
        {
            var isFirstFailure = failing.TryAdd(name, true);
            if (!isFirstFailure || Stopping.IsCancellationRequested)
            {
                return;
            }

            if (error is StorageException)
            {
                log.LogWarning("{Job} must wait: {Reason}", name, error.Message);
            }
            else
            {
                log.LogError(error, "{Job} failed, and will be tried again", name);
            }
        }
    }
}
