using Games.Db;

namespace Games.Connect4.Live;

/// <summary>
/// Acts on the deadlines in the database, so that a flag falls with nobody watching, and keeps downtime off the clocks.
/// </summary>
internal sealed class Timekeeper(Store<Game> store, Database database, TimeProvider clock) : IDisposable
{
    // How often the server records that it is up.
    const int RecordIntervalMs = 1_000;

    // A longer gap between two records is downtime.
    const int MaxGapMs = 3_000;

    readonly SemaphoreSlim recording = new(1);
    long recordedAt;

    /// <summary>
    /// The time to judge a command by. If the server has just been frozen, the clocks are put right first.
    /// </summary>
    public async ValueTask<long> Now()
    {
        // The clock is read once, since a freeze can fall between two readings.
        var now = clock.Now();
        if (now - recordedAt <= MaxGapMs)
        {
            return now;
        }

        await RecordUp();
        return recordedAt;
    }

    /// <summary>Lets the flags fall that are due. Gives all games that were due, as they stand afterwards.</summary>
    public async Task<IEnumerable<Game>> TimeOutDueGames()
    {
        if (Math.Abs(clock.Now() - recordedAt) >= RecordIntervalMs)
        {
            await RecordUp();
        }

        var now = await Now();
        var outcomes = await ChangeGamesDueBy(now, game => game.TimeOut(now));
        return outcomes.Select(outcome => outcome.Value).OfType<Game>();
    }

    /// <summary>Records that the server is up. If it has been down, every running clock is put right first.</summary>
    /// <param name="wasDown">Counts the time since the last record as downtime, however short it was.</param>
    public async Task RecordUp(bool wasDown = false)
    {
        await recording.WaitAsync();
        try
        {
            var now = clock.Now();
            var stored = await database.Read(db => db.LastUp());
            if (stored is not null)
            {
                var lastUp = Math.Max(stored.Value, recordedAt);
                if (wasDown || now - lastUp > MaxGapMs)
                {
                    await ChangeGamesDueBy(long.MaxValue, game => game.Resume(lastUp, now));
                }

                await database.Write(db => db.RecordUp(now));
            }
            recordedAt = now;
        }
        finally
        {
            recording.Release();
        }
    }

    public void Dispose() => recording.Dispose();

    async Task<Outcome<Game>[]> ChangeGamesDueBy(long time, Func<Game, Outcome<Game>> rule)
    {
        var ids = await database.Read(db => db.DueGameIds(time));
        // They change all at once, so that they share a commit.
        return await Task.WhenAll(ids.Select(id => store.Change(id, rule)));
    }
}
