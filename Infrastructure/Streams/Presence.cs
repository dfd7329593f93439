using Games.Db;
using Games.Infrastructure.Messaging;

namespace Games.Infrastructure.Streams;

internal enum Whereabouts { Gone, Away, Here }

/// <summary>
/// Who is here, counted by person rather than by tab. Changes are gathered and signalled together twice a second, so a
/// crowd's arrival costs a few renders.
/// </summary>
internal sealed class Presence : IDisposable
{
    public const string Subject = "presence";

    // In milliseconds. The linger covers a reload or a link. The doubt covers a page that hides only because it is closing.
    const int Linger = 5_000, AfterCommand = 10_000, AwayFor = 120_000, Doubt = 2_000;

    readonly Dictionary<string, Person> people = [];
    readonly Dictionary<string, Dictionary<string, Visits>> places = [];
    readonly Lock gate = new();
    readonly Signals signals;
    readonly TimeProvider clock;
    readonly ITimer review;
    bool changed;

    public Presence(Signals signals, TimeProvider clock)
    {
        (this.signals, this.clock) = (signals, clock);
        review = clock.CreateTimer(_ => Review(), null, TimeSpan.FromMilliseconds(500), TimeSpan.FromMilliseconds(500));
    }

    public int Online
    {
        get
        {
            lock (gate) return people.Count;
        }
    }

    public Whereabouts Of(string playerId)
    {
        lock (gate) return people.GetValueOrDefault(playerId)?.At(clock.Now()) ?? Whereabouts.Gone;
    }

    /// <summary>How many people have this place's page open, apart from some.</summary>
    public int CountAt(string place, IEnumerable<string> except)
    {
        lock (gate) return places.TryGetValue(place, out var visitors) ? visitors.Count - except.Count(visitors.ContainsKey) : 0;
    }

    /// <summary>Counts an open stream until the result is disposed.</summary>
    /// <param name="place">The page that it serves, or null for the stream of hidden tabs.</param>
    public IDisposable Enter(string playerId, string? place)
    {
        lock (gate)
        {
            var person = Find(playerId);
            Visits[] counted = place is null ? [person.Hidden] : [person.Pages, VisitsTo(place, playerId)];
            if (place is not null) person.ComeBack();
            Array.ForEach(counted, visits => visits.Open++);
            return new Subscription(() =>
            {
                lock (gate) Array.ForEach(counted, visits => (visits.Open, visits.Until) = (visits.Open - 1, Math.Max(visits.Until, clock.Now() + Linger)));
            });
        }
    }

    public void Commanded(string playerId)
    {
        lock (gate)
        {
            var person = Find(playerId);
            person.ComeBack();
            person.Pages.Until = clock.Now() + AfterCommand;
        }
    }

    /// <summary>A page has hidden, and a phone may freeze it before it can say more.</summary>
    /// <param name="at">The page's own time, which orders reports that overtake each other. A page closes its own stream,
    /// so others that are open still count; a caller that gives no time is taken at its word.</param>
    /// <param name="left">The page was closed after all.</param>
    public void Away(string playerId, long? at, bool left)
    {
        lock (gate)
        {
            var (person, now) = (Find(playerId), clock.Now());
            if (at < person.ReportedAt) return;
            (person.ReportedAt, person.Insists) = (at, at is null && !left);
            (person.AwayFrom, person.AwayUntil) = left ? (0, 0) : (at is null ? now : now + Doubt, now + AwayFor);
            if (at is not null) person.Pages.Until = Math.Max(person.Pages.Until, now + Doubt);
        }
    }

    public void Dispose() => review.Dispose();

    Person Find(string playerId) => people.TryGetValue(playerId, out var person) ? person : people[playerId] = new();

    Visits VisitsTo(string place, string playerId)
    {
        var visitors = places.TryGetValue(place, out var known) ? known : places[place] = [];
        changed |= visitors.TryAdd(playerId, new());
        return visitors[playerId];
    }

    void Review()
    {
        lock (gate)
        {
            var now = clock.Now();
            foreach (var (id, person) in people)
            {
                var whereabouts = person.At(now);
                (changed, person.Signalled) = (changed || whereabouts != person.Signalled, whereabouts);
                if (whereabouts == Whereabouts.Gone) people.Remove(id);
            }
            foreach (var (place, visitors) in places)
            {
                foreach (var (id, visits) in visitors) changed |= !visits.Count(now) && visitors.Remove(id);
                if (visitors.Count == 0) places.Remove(place);
            }
            if (!changed) return;
            changed = false;
        }
        signals.Send(Subject);
    }

    sealed class Visits
    {
        public int Open { get; set; }
        public long Until { get; set; }

        public bool Count(long now) => Open > 0 || now < Until;
    }

    sealed class Person
    {
        public Visits Pages { get; } = new();
        public Visits Hidden { get; } = new();
        public long AwayFrom { get; set; }
        public long AwayUntil { get; set; }
        public bool Insists { get; set; }
        public long? ReportedAt { get; set; }
        public Whereabouts? Signalled { get; set; }

        public void ComeBack() => (AwayUntil, Insists, ReportedAt) = (0, false, null);

        public Whereabouts At(long now) =>
            Pages.Open > 0 ? (Insists ? Whereabouts.Away : Whereabouts.Here)
            : now >= AwayFrom && now < AwayUntil ? Whereabouts.Away
            : Pages.Count(now) ? Whereabouts.Here
            : Hidden.Count(now) ? Whereabouts.Away
            : Whereabouts.Gone;
    }
}
