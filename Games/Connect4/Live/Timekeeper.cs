using Games.Db;

namespace Games.Connect4.Live;

/// <summary>Acts on the deadlines in the database, so that a flag falls with nobody watching, and keeps downtime off the clocks.</summary>
internal sealed class Timekeeper(Connect4Store store, Database database, TimeProvider clock) : IDisposable
{
    // In milliseconds: how often a server records that it is up, and how long a silence of all of them is downtime.
    const int Beat = 1_000, Downtime = 3_000;

    readonly SemaphoreSlim recording = new(1);
    long upAt;

    /// <summary>The time to judge a command by. If the server has just been frozen, the clocks are put right first.</summary>
    public async ValueTask<long> Now()
    {
        // The clock is read once, since a freeze can fall between two readings.
        if (clock.Now() is var now && now - upAt <= Downtime) return now;
        await RecordUp();
        return upAt;
    }

    /// <summary>Gives the games that were due, as they stand afterwards.</summary>
    public async Task<IEnumerable<Game>> Sweep()
    {
        await RecordUp(unlessWithin: Beat);
        var now = await Now();
        return (await ForEachDue(now, game => game.TimeOut(now))).Select(outcome => outcome.Value).OfType<Game>();
    }

    public async Task RecordUp(int unlessWithin = 0)
    {
        await recording.WaitAsync();
        try
        {
            var now = clock.Now();
            if (Math.Abs(now - upAt) < unlessWithin) return;
            if (await database.Read(db => db.LastUp()) is { } recorded)
            {
                var (lastUp, isRestart) = (Math.Max(recorded, upAt), upAt == 0 && !database.IsShared);
                if (isRestart || now - lastUp > Downtime) await ForEachDue(long.MaxValue, game => game.Resume(lastUp, now));
                await database.Write(db => db.RecordUp(now));
            }
            upAt = now;
        }
        finally
        {
            recording.Release();
        }
    }

    public void Dispose() => recording.Dispose();

    // All at once, so that they share a commit.
    async Task<Outcome<Game>[]> ForEachDue(long by, Func<Game, Outcome<Game>> rule) =>
        await Task.WhenAll((await database.Read(db => db.DueGameIds(by))).Select(id => store.Change(id, rule)));
}
