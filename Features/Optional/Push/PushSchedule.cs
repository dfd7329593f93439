using System.Collections.Concurrent;

namespace Games.Features.Optional.Push;

/// <summary>
/// Decides when a player's notices are pushed: after a change to a game of theirs, as soon as they have no page in view.
/// A move only notes its players here, so no push can delay it or fail it.
/// </summary>
internal sealed class PushSchedule(
    NoticePusher pusher,
    PushSender sender,
    GameAnnouncer announcer,
    Presence presence,
    Database database,
    SteadyClock clock,
    ILogger<PushSchedule> log
) : PeriodicJob(TimeSpan.FromSeconds(1), clock, log)
{
    const int ReviewEveryMs = 3_600_000;

    // After a start, pages need a few seconds to reconnect, and until then everyone seems to be away.
    const int ReconnectMs = 5_000;

    // When each player's notices are next to be looked at.
    readonly ConcurrentDictionary<string, long> dueAt = new();
    readonly ConcurrentDictionary<string, bool> beingPushed = new();
    readonly long startedAt = clock.Now();
    long reviewAt;

    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await sender.LoadKeys();
        announcer.Changed += NoteChange;
        await base.StartAsync(cancellationToken);
    }

    public void LookAt(string playerId, long at) =>
        dueAt.AddOrUpdate(playerId, static (_, at) => at, static (_, earlier, at) => Math.Min(earlier, at), at);

    protected override async Task Run()
    {
        var now = Clock.Now();
        if (now >= reviewAt)
        {
            await Review();
            reviewAt = now + ReviewEveryMs;
        }

        foreach (var (playerId, at) in dueAt)
        {
            // A player's pushes go one after another, so that an older one cannot replace a newer.
            if (at <= now && !beingPushed.ContainsKey(playerId) && !presence.HasVisiblePage(playerId))
            {
                dueAt.TryRemove(playerId, out _);
                beingPushed[playerId] = true;
                _ = Try(() => Push(playerId));
            }
        }
    }

    void NoteChange(Table table)
    {
        foreach (var seat in table.Seats)
        {
            if (seat is { Player.Kind: PlayerKind.Guest or PlayerKind.Account })
            {
                LookAt(seat.Player.Id, at: 0);
            }
        }
    }

    // This finds what a restart, or the death of another node, has left undone.
    async Task Review()
    {
        await database.Write(db => db.DeleteEndedSubscriptions());
        var playerIds = await database.Read(db => db.SubscribersInUnfinishedGames());
        foreach (var playerId in playerIds)
        {
            LookAt(playerId, startedAt + ReconnectMs);
        }
    }

    async Task Push(string playerId)
    {
        try
        {
            var againAt = await pusher.PushTo(playerId, Stopping);
            if (againAt is not null)
            {
                LookAt(playerId, againAt.Value);
            }
        }
        finally
        {
            beingPushed.TryRemove(playerId, out _);
        }
    }
}
