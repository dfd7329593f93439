using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace LivePages;

/// <summary>
/// Says "look again" on a subject, with no payload. Notifications travel over NATS, which may lose them. So this also
/// counts what it sent on each watched subject, and once a second wakes whoever is behind.
/// </summary>
public sealed class ChangeNotifier(IMessaging messaging) : ILostNotificationCheck
{
    /// <summary>A subject that starts with this never leaves the process, and costs no subscription.</summary>
    public const string LocalPrefix = "local.";

    readonly ConcurrentDictionary<string, WatchedSubject> watched = new();

    // A notification was lost, and none has arrived since. NATS may be hung, so watchers are woken directly meanwhile.
    volatile bool isLosing;

    /// <summary>No other process is on this NATS server, so a subject that is not watched here has no listener.</summary>
    internal bool IsAlone { get; init; }

    /// <summary>The subjects that are watched in this process, apart from local ones.</summary>
    public List<string> WatchedSubjects => [.. watched.Keys.Where(subject => !IsLocal(subject))];

    /// <summary>Wakes the watchers of a subject. Call it only after the commit.</summary>
    public void Notify(string subject)
    {
        if (watched.TryGetValue(subject, out var local))
        {
            local.CountSent();
            if (isLosing || !messaging.IsUp)
            {
                local.Wake();
            }
        }
        if (local is not null || !IsAlone)
        {
            messaging.Publish<byte[]>(subject, []);
        }
    }

    /// <summary>Notifies each of these subjects.</summary>
    public void Notify(IEnumerable<string> subjects)
    {
        foreach (var subject in subjects)
        {
            Notify(subject);
        }
    }

    /// <summary>For a change that exists only in this process's memory, where nobody else could look again.</summary>
    public void NotifyLocally(string subject) => watched.GetValueOrDefault(subject)?.Wake();

    /// <summary>Has everything in this process look again.</summary>
    public void NotifyAllLocally()
    {
        foreach (var (_, entry) in watched)
        {
            entry.Wake();
        }
    }

    /// <summary>Watches a subject until the result is disposed.</summary>
    /// <param name="wake">Must return at once, and may be called when nothing has changed.</param>
    public IDisposable Watch(string subject, Action wake)
    {
        lock (watched)
        {
            var entry = watched.GetOrAdd(subject, _ => new WatchedSubject());
            entry.Watchers = entry.Watchers.Add(wake);
            if (!IsLocal(subject))
            {
                entry.Subscription ??= messaging.Subscribe<byte[]>(subject, _ => Receive(entry));
            }
            return new Subscription(() => Unwatch(subject, entry, wake));
        }
    }

    Task ILostNotificationCheck.Run()
    {
        foreach (var (_, entry) in watched)
        {
            if (!entry.IsBehind)
            {
                continue;
            }

            isLosing = true;
            entry.Wake();
        }
        return Task.CompletedTask;
    }

    static bool IsLocal(string subject) => subject.StartsWith(LocalPrefix, StringComparison.Ordinal);

    void Receive(WatchedSubject entry)
    {
        isLosing = false;
        entry.Wake();
    }

    void Unwatch(string subject, WatchedSubject entry, Action wake)
    {
        lock (watched)
        {
            entry.Watchers = entry.Watchers.Remove(wake);
            if (!entry.Watchers.IsEmpty)
            {
                return;
            }

            var wasWatched = watched.TryRemove(new(subject, entry));
            if (wasWatched)
            {
                entry.Subscription?.Dispose();
            }
        }
    }

    sealed class WatchedSubject
    {
        long sent;
        long sentAtLastWake;

        public ImmutableHashSet<Action> Watchers { get; set; } = [];
        public IDisposable? Subscription { get; set; }
        public bool IsBehind => Volatile.Read(ref sentAtLastWake) != Volatile.Read(ref sent);

        public void CountSent() => Interlocked.Increment(ref sent);

        public void Wake()
        {
            Volatile.Write(ref sentAtLastWake, Volatile.Read(ref sent));
            foreach (var wake in Watchers)
            {
                wake();
            }
        }
    }
}
