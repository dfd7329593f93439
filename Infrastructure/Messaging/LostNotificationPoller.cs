namespace LivePages;

/// <summary>One way to find changes whose notification never came, and to wake their watchers.</summary>
public interface ILostNotificationCheck
{
    /// <summary>Looks once. It is called every second.</summary>
    Task Run();
}

/// <summary>Runs every check once a second, so a lost notification costs a second.</summary>
internal sealed class LostNotificationPoller(
    IEnumerable<ILostNotificationCheck> checks,
    TimeProvider clock,
    ILogger<LostNotificationPoller> log
) : PeriodicJob(TimeSpan.FromSeconds(1), clock, log)
{
    readonly Dictionary<ILostNotificationCheck, Task> latestRuns = checks.ToDictionary(
        check => check,
        _ => Task.CompletedTask
    );

    protected override async Task Run()
    {
        // A check that waits for a slow database sits a turn out, and holds up no other.
        foreach (var (check, run) in latestRuns.ToList())
        {
            if (!run.IsCompleted)
            {
                continue;
            }

            latestRuns[check] = Try(check.Run, name: check.GetType().Name);
            await run;
        }
    }
}
