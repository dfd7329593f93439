using System.Collections.Concurrent;

namespace Games.Snake.Live;

/// <summary>Only its host can start a round. So when a host has gone, a player who is on its page takes over.</summary>
internal sealed class HostHandover(
    Store<SnakeGame> store,
    LiveRounds rounds,
    IPresence presence,
    SteadyClock clock,
    ILogger<HostHandover> log
) : PeriodicJob(TimeSpan.FromSeconds(1), clock, log)
{
    // This is long enough for a reload on a slow link, or for every page to come back after a restart.
    const int WaitMs = 15_000;

    // For each round that someone has opened: the last time that it needed no new host.
    readonly ConcurrentDictionary<string, long> hostedAt = new();

    protected override bool IsNeeded => !hostedAt.IsEmpty;

    /// <summary>Someone has opened the page of a round that has not begun.</summary>
    public void Watch(string id) => hostedAt.TryAdd(id, Clock.Now());

    protected override async Task Run()
    {
        foreach (var (id, since) in hostedAt)
        {
            var game = await store.FindIfSound(id);
            var isOverdue = Clock.Now() - since >= WaitMs;
            var isWatched = presence.IsWatching(id);
            if (game is null or { HasStarted: true } || (isOverdue && !isWatched))
            {
                hostedAt.TryRemove(id, out _);
            }
            else if (isWatched && NextHostOf(game.Table) is null)
            {
                hostedAt[id] = Clock.Now();
            }
            else if (isOverdue)
            {
                await store.Change(id, HandOver);
                await rounds.FollowSeats(id);
            }
        }
    }

    Outcome<SnakeGame> HandOver(SnakeGame game) =>
        NextHostOf(game.Table) is { } next ? game.WithTable(game.Table with { HostId = next.Id }) : game;

    // A host whose page is only hidden stays the host, since they are probably sending its link.
    Player? NextHostOf(Table table)
    {
        var hasHost = presence.IsPresent(table.HostId) && !presence.IsOnAnotherPage(table.HostId, table.Id);
        if (hasHost || table.Status != Status.Waiting)
        {
            return null;
        }

        return table.SeatedPeople.FirstOrDefault(person =>
            person.Id != table.HostId && presence.IsOnPage(person.Id, table.Id)
        );
    }
}
