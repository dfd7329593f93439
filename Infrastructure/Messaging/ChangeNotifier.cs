using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace Games.Infrastructure.Messaging;

/// <summary>
/// Says "look again" on a subject, with no payload. ChangeNotifier travel over NATS, which may lose them, so each watched
/// subject also has a version here, and a heartbeat wakes whoever is behind it. A lost signal costs a second.
/// </summary>
internal sealed class ChangeNotifier : IDisposable
{
    readonly ConcurrentDictionary<string, Watched> watched = new();
    readonly IMessaging messaging;
    readonly ITimer heartbeat;

    // Set when the heartbeat finds a signal missing and cleared when one arrives, so that only the first signal into
    // a hung NATS is late.
    volatile bool losing;

    public ChangeNotifier(IMessaging messaging, TimeProvider clock)
    {
        this.messaging = messaging;
        heartbeat = clock.CreateTimer(_ => WakeWhatIsBehind(), null, TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(1));
    }

    public ICollection<string> WatchedSubjects => watched.Keys;

    public void Notify(string subject)
    {
        if (watched.TryGetValue(subject, out var local))
        {
            local.Advance();
            if (losing || !messaging.IsUp) local.Wake();
        }
        messaging.Publish<byte[]>(subject, []);
    }

    /// <summary>For a change that exists only in this process's memory, where nobody else could look again.</summary>
    public void NotifyLocally(string subject) => watched.GetValueOrDefault(subject)?.Wake();

    /// <param name="wake">Must return at once, and may be called when nothing has changed.</param>
    public IDisposable Watch(string subject, Action wake)
    {
        lock (watched)
        {
            var entry = watched.GetOrAdd(subject, _ => new Watched());
            entry.Watchers = entry.Watchers.Add(wake);
            entry.Subscription ??= messaging.Subscribe<byte[]>(subject, _ =>
            {
                losing = false;
                entry.Wake();
            });
            return new Subscription(() => Unwatch(subject, entry, wake));
        }
    }

    public void Dispose() => heartbeat.Dispose();

    void Unwatch(string subject, Watched entry, Action wake)
    {
        lock (watched)
        {
            entry.Watchers = entry.Watchers.Remove(wake);
            if (entry.Watchers.IsEmpty && watched.TryRemove(new(subject, entry))) entry.Subscription?.Dispose();
        }
    }

    void WakeWhatIsBehind()
    {
        foreach (var (_, entry) in watched)
        {
            if (!entry.IsBehind) continue;
            losing = true;
            entry.Wake();
        }
    }

    sealed class Watched
    {
        long version;
        long seen;

        public ImmutableList<Action> Watchers { get; set; } = [];
        public IDisposable? Subscription { get; set; }
        public bool IsBehind => Volatile.Read(ref seen) != Volatile.Read(ref version);

        public void Advance() => Interlocked.Increment(ref version);

        public void Wake()
        {
            Volatile.Write(ref seen, Volatile.Read(ref version));
            foreach (var wake in Watchers) wake();
        }
    }
}
