using System.Data;
using Games.Features.Shared.Catalog;

namespace Games.Features.Hosting.Upkeep;

/// <summary>
/// Keeps a public server from filling up: games that nobody came to, and guests with nothing left.
/// </summary>
internal sealed class Sweep(
    Database database,
    GameCatalog catalog,
    IEnumerable<IGameLifecycle> lifecycles,
    IEnumerable<IPlayerData> playerData,
    TimeProvider clock,
    ILogger<Sweep> log
) : PeriodicJob(TimeSpan.FromHours(1), clock, log)
{
    // Deleting in batches keeps the one writer free for moves.
    const int BatchSize = 500;
    static readonly TimeSpan Grace = TimeSpan.FromDays(7);

    protected override async Task Run()
    {
        var before = Clock.Now() - (long)Grace.TotalMilliseconds;
        foreach (var lifecycle in lifecycles)
        {
            await ExpireGames(lifecycle, before);
        }

        await database.Write(db => db.DeleteOldNews(Clock.Now()));
        var deleted = BatchSize;
        while (deleted == BatchSize)
        {
            deleted = await database.Write(db => DeleteUnusedGuests(db, before));
        }
    }

    async Task ExpireGames(IGameLifecycle lifecycle, long before)
    {
        // A turn-based game that is running waits for ever.
        var withRunning = catalog.Of(lifecycle.Kind).IsRealTime;
        var ids = await database.Read(db => db.StaleGameIds(lifecycle.Kind, before, withRunning));
        foreach (var id in ids)
        {
            await lifecycle.Expire(id);
        }
    }

    int DeleteUnusedGuests(IDbConnection db, long before)
    {
        var ids = db.UnusedGuestIds(before, Clock.Now(), BatchSize);
        foreach (var id in ids)
        {
            foreach (var data in playerData)
            {
                data.Delete(db, id);
            }

            db.DeletePlayer(id);
        }
        return ids.Count;
    }
}
