using Games.Db;

namespace Games.Infrastructure.Hosting;

/// <summary>Work that is done at start-up and then again and again. If storage fails, it is simply done next time.</summary>
internal abstract class PeriodicJob(TimeSpan period, TimeProvider clock, ILogger log) : BackgroundService
{
    readonly PeriodicTimer timer = new(period, clock);
    bool isFailing;

    public override void Dispose()
    {
        timer.Dispose();
        base.Dispose();
    }

    protected abstract Task Do();

    protected override async Task ExecuteAsync(CancellationToken stopping)
    {
        do await Try(Do);
        while (await timer.WaitForNextTickAsync(stopping));
    }

    protected async Task Try(Func<Task> work)
    {
        try
        {
            await work();
            isFailing = false;
        }
        catch (StorageException error)
        {
            if (!isFailing) log.LogWarning("{PeriodicJob} must wait: {Reason}", GetType().Name, error.Message);
            isFailing = true;
        }
    }
}
