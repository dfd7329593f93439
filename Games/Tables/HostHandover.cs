using System.Collections.Concurrent;

namespace Games.Tables;

/// <summary>Only its host can start a game that has seats to spare. So when a host has gone, a player who is on its page takes over.</summary>
internal sealed class HostHandover(
    GameLifecycles lifecycles,
    IPresence presence,
    SteadyClock clock,
    ILogger<HostHandover> log
) : PeriodicJob(TimeSpan.FromSeconds(1), clock, log)
{
    // This is long enough for a reload on a slow link, or for every page to come back after a restart.
    const int WaitMs = 15_000;

    // For each table that someone has opened: the last time that it needed no new host.
    readonly ConcurrentDictionary<(string Kind, string Id), long> hostedAt = new();

    protected override bool IsNeeded => !hostedAt.IsEmpty;

    /// <summary>Someone has opened this table's page.</summary>
    public void Watch(Table table)
    {
        if (table is { IsGathering: true, Seats.Length: > 2 })
        {
            hostedAt.TryAdd((table.Kind, table.Id), Clock.Now());
        }
    }

    protected override async Task Run()
    {
        foreach (var (game, since) in hostedAt)
        {
            var table = await lifecycles[game.Kind].FindTable(game.Id);
            var isOverdue = Clock.Now() - since >= WaitMs;
            var isWatched = presence.IsWatching(game.Id);
            if (table is not { IsGathering: true } || (isOverdue && !isWatched))
            {
                hostedAt.TryRemove(game, out _);
            }
            else if (isWatched && NextHostOf(table) is null)
            {
                hostedAt[game] = Clock.Now();
            }
            else if (isOverdue)
            {
                await lifecycles[game.Kind].ChangeTable(game.Id, HandOver);
            }
        }
    }

    Table HandOver(Table table) => NextHostOf(table) is { } next ? table with { HostId = next.Id } : table;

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
