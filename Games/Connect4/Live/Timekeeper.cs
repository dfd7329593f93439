using System.Data;
using Games.Db;

namespace Games.Connect4.Live;

/// <summary>Register one as a singleton to have outages recorded for the sake of a clock that is no game's.</summary>
internal interface IHasDeadlines
{
    bool HasDeadlines(IDbConnection db);
}

/// <summary>
/// Keeps downtime off the clocks. It records once a second that the server is up, and a gap as one outage. Each game
/// takes the outages off its own clock when it is next read, so the cost of one does not grow with the games.
/// </summary>
/// <param name="isOnlyServer">Nobody else records that the site is up.</param>
internal sealed class Timekeeper(
    Store<Game> store,
    Database database,
    SteadyClock clock,
    IEnumerable<IHasDeadlines> others,
    bool isOnlyServer
) : IDisposable
{
    const int RecordIntervalMs = 1_000;

    // A longer gap between two records is downtime.
    const int MaxGapMs = 3_000;

    readonly SemaphoreSlim recording = new(1);
    long? recordedAt;
    long knownDowntimeMs;

    /// <summary>The time to judge a command by. If the server has just been frozen, that is recorded first.</summary>
    public async ValueTask<long> Now()
    {
        // The clock is read once, since a freeze can fall between two readings.
        var now = clock.Now();
        return now - recordedAt <= MaxGapMs ? now : await RecordUp(unlessWithinMs: RecordIntervalMs);
    }

    public Task RecordUpIfDue() => RecordUp(unlessWithinMs: RecordIntervalMs);

    /// <summary>Records that the server is up, and gives the time.</summary>
    public async Task<long> RecordUp(int unlessWithinMs = 0)
    {
        await recording.WaitAsync();
        try
        {
            var now = clock.Now();
            if (now - recordedAt < unlessWithinMs)
            {
                return now;
            }

            // While no game has a deadline, downtime costs nobody anything. Other servers set their clocks by it, though.
            var hasDeadlines = await database.Read(db =>
                db.HasDeadlines() || others.Any(other => other.HasDeadlines(db))
            );
            if (hasDeadlines || !isOnlyServer)
            {
                var downtimeMs = await database.Write(db => WriteUptime(db, now, hasDeadlines));
                await ReloadGamesIfChanged(downtimeMs);
            }
            recordedAt = now;
            return now;
        }
        finally
        {
            recording.Release();
        }
    }

    public void Dispose() => recording.Dispose();

    /// <summary>Gives the length of all outages so far.</summary>
    long WriteUptime(IDbConnection db, long now, bool hasDeadlines)
    {
        var lastUp = Math.Max(db.LastUp(), recordedAt ?? 0);
        var isRestart = recordedAt is null && isOnlyServer;
        if (hasDeadlines && (isRestart || now - lastUp > MaxGapMs))
        {
            // The record is stale if the first deadline was set just before a crash. A turn's start tells more then.
            lastUp = Math.Max(lastUp, db.LatestTurnSince() - Game.GraceAfterDowntime);
            db.AddOutage(new Outage(lastUp, BackAt: now));
        }
        db.RecordUp(now);
        return db.TotalDowntime();
    }

    async Task ReloadGamesIfChanged(long downtimeMs)
    {
        if (downtimeMs != knownDowntimeMs)
        {
            await store.ReloadAll();
            knownDowntimeMs = downtimeMs;
        }
    }
}
