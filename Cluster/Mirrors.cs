using Games.Infrastructure.Cluster;
using System.Collections.Concurrent;
using Games.Db;
using Games.Infrastructure.Messaging;
using Games.Snake.Live;

namespace Games.Cluster;

/// <summary>What the node that runs a round publishes, on every tick and at least once a second.</summary>
/// <param name="RoundSnapshot">Null once it has stopped running it.</param>
internal sealed record Snapshot(long Epoch, RoundSnapshot? RoundSnapshot, bool IsNews);

/// <summary>This node's view of rounds that run elsewhere: one subscription for each that is looked at, however many look.</summary>
internal sealed class Mirrors(IMessaging messaging, ChangeNotifier notifier, TimeProvider clock)
{
    // In milliseconds.
    const int FreshFor = 2_000, KeptFor = 10_000;

    readonly ConcurrentDictionary<string, Mirror> mirrors = new();

    public static string SubjectOf(string id) => $"rounds.{id}.snapshots";

    /// <summary>The newest snapshot, unless it is old or there has been none.</summary>
    public Snapshot? Look(string id)
    {
        lock (mirrors)
        {
            var mirror = mirrors.GetOrAdd(id, _ => new Mirror());
            mirror.Subscription ??= messaging.Receive<Snapshot>(SubjectOf(id), snapshot => Hear(id, mirror, snapshot));
            mirror.LookedAt = clock.Now();
            return mirror.LookedAt - mirror.HeardAt < FreshFor ? mirror.Last : null;
        }
    }

    /// <summary>Lets go of what nobody looks at, and tells viewers of a round that has gone quiet.</summary>
    public void Review()
    {
        lock (mirrors)
        {
            foreach (var (id, mirror) in mirrors)
            {
                if (clock.Now() - mirror.LookedAt > KeptFor && mirrors.TryRemove(id, out _)) mirror.Subscription?.Dispose();
                else if (mirror.Last is { RoundSnapshot: not null } last && clock.Now() - mirror.HeardAt >= FreshFor) Hear(id, mirror, last with { RoundSnapshot = null, IsNews = true });
            }
        }
    }

    void Hear(string id, Mirror mirror, Snapshot snapshot)
    {
        // A former owner that wakes goes on for a moment.
        if (snapshot.Epoch < mirror.Last?.Epoch) return;
        var isNews = snapshot.IsNews || mirror.Last?.RoundSnapshot is null;
        (mirror.Last, mirror.HeardAt) = (snapshot, clock.Now());
        if (isNews) notifier.NotifyLocally(Subjects.Game(id));
        notifier.NotifyLocally(Subjects.Arena(id));
    }

    sealed class Mirror
    {
        public IDisposable? Subscription { get; set; }
        public Snapshot? Last { get; set; }
        public long HeardAt { get; set; }
        public long LookedAt { get; set; }
    }
}
