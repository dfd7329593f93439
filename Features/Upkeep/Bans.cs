using Games.Db;
using Games.Infrastructure.Datastar;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Streams;

namespace Games.Features.Upkeep;

/// <summary>
/// <c>games ban</c> is another process, and only writes to the database. This notices, and brings open pages in line.
/// </summary>
internal sealed class Bans(
    Database database,
    OpenStreams streams,
    ChangeNotifier notifier,
    PlayerGames games,
    IEnumerable<IGameLifecycle> lifecycles,
    TimeProvider clock,
    ILogger<Bans> log
) : PeriodicJob(TimeSpan.FromSeconds(1), clock, log)
{
    HashSet<string> banned = [];
    bool hasRun;

    // Everything else is read from the database, which has the ban already.
    protected override bool IsNeeded => streams.Count > 0 || lifecycles.Any(lifecycle => lifecycle.HasCachedGames);

    public bool Has(string playerId) => banned.Contains(playerId);

    protected override async Task Run()
    {
        var before = banned;
        var now = await database.Read(db => db.BannedIds());
        var isFirstRun = !hasRun;
        hasRun = true;
        if (now.SetEquals(before))
        {
            return;
        }

        banned = now;

        notifier.Notify(Subjects.Lobby);
        notifier.Notify(Subjects.PlayerNames);
        var hasNewBans = !now.IsSubsetOf(before);
        if (hasNewBans)
        {
            streams.Close(viewer => now.Contains(viewer.PlayerId));
            var theirMessages = string.Join(',', now.Select(id => $"chat-message[author='{id}']"));
            streams.SendToAllPages(new Frame(DatastarEvent.RemoveElement(theirMessages)));
        }

        // Their games show them by name, or as a banned player. At the start none is cached yet.
        var changed = isFirstRun ? [] : now.Except(before).Concat(before.Except(now));
        foreach (var playerId in changed)
        {
            await games.ReloadAll(playerId);
        }
    }
}
