namespace Games.Features.Hosting.Upkeep;

/// <summary>
/// <c>games ban</c> is another process, and only writes to the database. This notices, ends the player's games, and
/// brings open pages in line.
/// </summary>
internal sealed class Bans(
    Database database,
    OpenStreams streams,
    ChangeNotifier notifier,
    PlayerGames games,
    IEnumerable<IGameLifecycle> lifecycles,
    IEnumerable<IBanListener> listeners,
    TimeProvider clock,
    ILogger<Bans> log
) : PeriodicJob(TimeSpan.FromSeconds(1), clock, log)
{
    HashSet<string> banned = [];
    bool hasRun;

    // Until a page or a game is open, the ban in the database is all that anyone can meet.
    protected override bool IsNeeded => streams.Count > 0 || lifecycles.Any(lifecycle => lifecycle.HasCachedGames);

    protected override async Task Run()
    {
        await FollowChanges();
        if (banned.Count > 0)
        {
            await EndGames();
        }
    }

    async Task FollowChanges()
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
        var newlyBanned = now.Except(before).ToList();
        var unbanned = before.Except(now).ToList();
        UpdatePages(newlyBanned, unbanned);

        // Their games show them by name, or as a banned player. At the start none is cached yet.
        var changed = isFirstRun ? [] : newlyBanned.Concat(unbanned);
        foreach (var playerId in changed)
        {
            await games.ReloadAll(playerId);
        }

        foreach (var listener in listeners)
        {
            await listener.PlayersBanned(newlyBanned);
        }
    }

    void UpdatePages(List<string> newlyBanned, List<string> unbanned)
    {
        notifier.Notify(Subjects.Lobby);
        notifier.Notify(Subjects.PlayerNames);

        // Their own pages reconnect, find that they are someone else now, and load again.
        var changedIds = newlyBanned.Concat(unbanned.Select(Visitor.IdWhileBanned)).ToHashSet();
        streams.Close(visitor => changedIds.Contains(visitor.Id));

        if (newlyBanned.Count > 0)
        {
            var theirMessages = string.Join(',', newlyBanned.Select(id => $"chat-message[author='{id}']"));
            streams.SendToAllPages(new Frame(DatastarEvent.RemoveElement(theirMessages)));
        }
    }

    // This looks every time, so it also catches a game that was made as the ban came, or that a restart interrupted.
    async Task EndGames()
    {
        var playerIds = await database.Read(db => db.BannedIdsInUnfinishedGames());
        foreach (var playerId in playerIds)
        {
            await games.AbandonAll(playerId);
        }
    }
}
