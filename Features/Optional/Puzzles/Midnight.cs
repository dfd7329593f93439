namespace Games.Features.Optional.Puzzles;

/// <summary>Tells this server's open pages that there is a new daily puzzle.</summary>
internal sealed class Midnight(
    PuzzleCatalog catalog,
    ChangeNotifier notifier,
    TimeProvider clock,
    ILogger<Midnight> log
) : PeriodicJob(TimeSpan.FromSeconds(1), clock, log)
{
    public const string Subject = ChangeNotifier.LocalPrefix + "midnight";

    int announcedDay;

    protected override bool IsNeeded => catalog.Today != announcedDay;

    protected override Task Run()
    {
        announcedDay = catalog.Today;
        notifier.NotifyLocally(Subject);
        return Task.CompletedTask;
    }
}
