using System.Data;

namespace Games.Turns.Live;

/// <summary>Register one as a singleton to have outages recorded for the sake of a clock that is no game's.</summary>
internal interface IHasDeadlines
{
    bool HasDeadlines(IDbConnection db);
}

/// <summary>
/// Keeps downtime off the clocks. It records about once a second that the server is up, and a gap as one outage. Each
/// game takes the outages off its own clock when it is next read, so the cost of one does not grow with the games.
/// </summary>
/// <param name="isOnlyServer">Nobody else records that the site is up.</param>
internal sealed class Timekeeper(
    Store<TurnGame> store,
    Database database,
    SteadyClock clock,
    IEnumerable<IHasDeadlines> others,
    bool isOnlyServer
) : IDisposable
{
    public const int RecordIntervalMs = 1_000;

    // A longer gap between two records is downtime.
    const int MaxGapMs = 3_000;

    readonly SemaphoreSlim recording = new(1);
    readonly Lock idleGate = new();
    long? recordedAt;
    long knownDowntimeMs;

    // A deadline may be committed just after the database has said that there is none. This count then gives it away.
    int deadlinesSet;

    public event Action? IdleEnded;

    /// <summary>Nothing has a deadline, so downtime costs nobody anything and nothing is recorded.</summary>
    public bool IsIdle { get; private set; }

    /// <summary>Call it after committing a deadline. A gap then counts from now.</summary>
    public void EndIdle()
    {
        lock (idleGate)
        {
            deadlinesSet++;
            if (!IsIdle)
            {
                return;
            }

            recordedAt = clock.Now();
            IsIdle = false;
        }
        IdleEnded?.Invoke();
    }

    /// <summary>The time to judge a command by. If the server has just been frozen, that is recorded first.</summary>
    public async ValueTask<long> Now()
    {
        // The clock is read once, since a freeze can fall between two readings.
        var now = clock.Now();
        if (IsIdle || now - recordedAt <= MaxGapMs)
        {
            return now;
        }
        return await RecordUp(unlessWithinMs: RecordIntervalMs);
    }

    // A caller who comes once in each interval may be a moment early, and must not be passed over.
    public Task RecordUpIfDue() => RecordUp(unlessWithinMs: RecordIntervalMs / 2);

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

            var deadlinesSetBefore = Volatile.Read(ref deadlinesSet);
            var hasDeadlines = await database.Read(db =>
                db.HasDeadlines() || others.Any(other => other.HasDeadlines(db))
            );
            // Other servers set their clocks by the record, so with them it is always made.
            var isNeeded = hasDeadlines || !isOnlyServer;
            if (isNeeded)
            {
                EndIdle();
                var downtimeMs = await database.Write(db => WriteUptime(db, now, hasDeadlines));
                await ReloadGamesIfChanged(downtimeMs);
            }
            lock (idleGate)
            {
                recordedAt = now;
                IsIdle = !isNeeded && deadlinesSet == deadlinesSetBefore;
            }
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
            lastUp = Math.Max(lastUp, db.LatestTurnSince() - TurnGame.GraceAfterDowntime);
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
