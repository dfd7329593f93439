namespace LivePages;

/// <summary>
/// A host's command is another process, and only writes to the database. This ends the streams of the sessions that
/// it has ended.
/// </summary>
internal sealed class EndedSessions(
    Database database,
    OpenStreams streams,
    TimeProvider clock,
    ILogger<EndedSessions> log
) : PeriodicJob(TimeSpan.FromSeconds(1), clock, log)
{
    long lastEnd;

    protected override bool IsNeeded => streams.Count > 0;

    protected override async Task Run()
    {
        var (ids, latest) = await database.Read(db => (db.SessionsEndedAfter(lastEnd), db.LastSessionEnd()));
        lastEnd = latest;
        if (ids.Count > 0)
        {
            streams.Close(viewer => ids.Contains(viewer.SessionId));
        }
    }
}
