namespace LivePages;

/// <summary>Deletes the sessions that have expired.</summary>
internal sealed class SessionSweep(Sessions sessions, Database database, TimeProvider clock, ILogger<SessionSweep> log)
    : PeriodicJob(TimeSpan.FromHours(1), clock, log)
{
    protected override Task Run() => database.Write(sessions.DeleteExpired);
}
