using Games.Db;

namespace Games.Infrastructure.Hosting;

/// <summary>Work that is done at start-up and then again and again. If storage fails, it is simply done next time.</summary>
internal abstract class Chore(TimeSpan period, TimeProvider clock, ILogger log) : BackgroundService
{
    readonly PeriodicTimer timer = new(period, clock);

    public override void Dispose()
    {
        timer.Dispose();
        base.Dispose();
    }

    protected abstract Task Do();

    protected override async Task ExecuteAsync(CancellationToken stopping)
    {
        do
        {
            try
            {
                await Do();
            }
            catch (StorageException error)
            {
                log.LogWarning("{Chore} must wait: {Reason}", GetType().Name, error.Message);
            }
        }
        while (await timer.WaitForNextTickAsync(stopping));
    }
}
