using System.Collections.Concurrent;

namespace LivePages;

/// <summary>Work that is done at start-up and then again and again. If it fails, it is simply done next time.</summary>
public abstract class BackgroundJob(ILogger log) : BackgroundService
{
    // The work that failed last time, by name, so that an outage is logged once.
    readonly ConcurrentDictionary<string, bool> failing = new();

    /// <summary>Is cancelled when the app stops.</summary>
    protected CancellationToken Stopping { get; private set; }

    /// <summary>Does the work once.</summary>
    protected abstract Task Run();

    /// <summary>Completes when the work is next due.</summary>
    protected abstract Task WaitForNextRun();

    /// <inheritdoc/>
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        Stopping = stoppingToken;
        while (!stoppingToken.IsCancellationRequested)
        {
            await Try(Run);
            await WaitForNextRun();
        }
    }

    /// <summary>Does a part of the work, and logs its failure only the first time in a row.</summary>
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
