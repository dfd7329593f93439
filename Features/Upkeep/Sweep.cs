using Games.Db;
using Games.Infrastructure.Hosting;

namespace Games.Features.Upkeep;

/// <summary>Keeps a public server from filling up: expired sessions, games that nobody came to, and guests with nothing left.</summary>
internal sealed class Sweep(Database database, IEnumerable<IStore> stores, TimeProvider clock, ILogger<Sweep> log) : PeriodicJob(TimeSpan.FromHours(1), clock, log)
{
    // Deleting in batches keeps the one writer free for moves.
    const int Batch = 500;
    static readonly TimeSpan Grace = TimeSpan.FromDays(7);

    readonly TimeProvider clock = clock;

    protected override async Task Run()
    {
        var before = clock.Now() - (long)Grace.TotalMilliseconds;
        await database.Write(db => db.DeleteExpiredSessions(clock.Now()));
        foreach (var id in await database.Read(db => db.StaleGameIds(before)))
        {
            foreach (var store in stores) await store.Expire(id);
        }
        while (await database.Write(db => db.DeleteEmptyGuests(before, Batch)) == Batch) { }
    }
}
