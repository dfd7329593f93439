using System.Collections.Concurrent;
using Games.Snake;
using Games.Snake.Live;

namespace Games.Features.Hosting.Cluster.Snake;

/// <summary>What the node that runs a round publishes, on every tick and at least once a second.</summary>
/// <param name="Snapshot">Null once the node has stopped running the round.</param>
internal sealed record PublishedRound(long Epoch, RoundSnapshot? Snapshot, bool IsMoreThanBoard);

/// <summary>
/// This node's view of rounds that run elsewhere: one subscription for each that is looked at, however many look.
/// </summary>
internal sealed class RoundMirrors(IMessaging messaging, ChangeNotifier notifier, SteadyClock clock)
{
    const int FreshForMs = 2_000;
    const int KeptForMs = 10_000;

    readonly ConcurrentDictionary<string, Mirror> mirrors = new();

    public static string SubjectOf(string id) => $"rounds.{id}.snapshots";

    /// <summary>The newest that was published, unless it is old or there has been none.</summary>
    public PublishedRound? Latest(string id)
    {
        lock (mirrors)
        {
            var mirror = mirrors.GetOrAdd(id, _ => new Mirror());
            mirror.Subscription ??= messaging.Receive<PublishedRound>(SubjectOf(id), published =>
                Receive(id, mirror, published)
            );
            mirror.LookedAt = clock.Now();
            return IsFresh(mirror) ? mirror.Latest : null;
        }
    }

    /// <summary>Lets go of what nobody looks at, and tells viewers of a round that has gone quiet.</summary>
    public void Review()
    {
        lock (mirrors)
        {
            foreach (var (id, mirror) in mirrors)
            {
                if (clock.Now() - mirror.LookedAt > KeptForMs)
                {
                    mirrors.TryRemove(id, out _);
                    mirror.Subscription?.Dispose();
                }
                else if (mirror.Latest is { Snapshot: not null } latest && !IsFresh(mirror))
                {
                    Receive(id, mirror, latest with { Snapshot = null, IsMoreThanBoard = true });
                }
            }
        }
    }

    bool IsFresh(Mirror mirror) => clock.Now() - mirror.ReceivedAt < FreshForMs;

    void Receive(string id, Mirror mirror, PublishedRound published)
    {
        // A former owner that wakes goes on for a moment.
        if (published.Epoch < mirror.Latest?.Epoch)
        {
            return;
        }

        var wasStanding = mirror.Latest?.Snapshot is null;
        mirror.Latest = published;
        mirror.ReceivedAt = clock.Now();
        if (published.IsMoreThanBoard || wasStanding)
        {
            notifier.NotifyLocally(Subjects.Game(id));
        }

        notifier.NotifyLocally(SnakeSubjects.Arena(id));
    }

    sealed class Mirror
    {
        public IDisposable? Subscription { get; set; }
        public PublishedRound? Latest { get; set; }
        public long ReceivedAt { get; set; }
        public long LookedAt { get; set; }
    }
}
