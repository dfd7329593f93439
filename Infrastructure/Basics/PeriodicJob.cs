namespace LivePages;

/// <summary>A job that runs once in each period.</summary>
public abstract class PeriodicJob(TimeSpan period, TimeProvider clock, ILogger log) : BackgroundJob(log)
{
    readonly PeriodicTimer timer = new(period, clock);

    /// <summary>The clock that the period is measured on.</summary>
    protected TimeProvider Clock => clock;

    /// <summary>While this is false the job sits its turns out, so that an idle server asks no queries.</summary>
    protected virtual bool IsNeeded => true;

    /// <inheritdoc/>
    public override void Dispose()
    {
        base.Dispose();
        timer.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc/>
    protected override async Task WaitForNextRun()
    {
        do
        {
            await timer.WaitForNextTickAsync(Stopping);
        } while (!IsNeeded);
    }
}
