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

    // In milliseconds. The linger covers a reload, or following a link.
    const int Linger = 5_000, AfterCommand = 10_000, AwayFor = 120_000;
    const int MostReports = 50;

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
            if (place is not null) person.SaidAwayUntil = null;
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
            person.SaidAwayUntil = null;
            person.Pages.Until = clock.Now() + AfterCommand;
        }
    }

    /// <summary>A script says that it is away. It is believed, whatever streams it has open, until it does something.</summary>
    public void Away(string playerId)
    {
        lock (gate) Find(playerId).SaidAwayUntil = clock.Now() + AwayFor;
    }

    /// <summary>A page has hidden, and a phone may freeze it before it can say more; or it takes that back.</summary>
    /// <param name="seq">Orders that page's reports, which can overtake each other.</param>
    public void Report(string playerId, string page, long seq, bool isHidden)
    {
        lock (gate)
        {
            var (person, now) = (Find(playerId), clock.Now());
            if (person.Reports.TryGetValue(page, out var known) ? seq <= known.Seq : person.Reports.Count >= MostReports) return;
            person.Reports[page] = (seq, isHidden, now + AwayFor);
            person.Pages.Until = now + Linger;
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
        public Dictionary<string, (long Seq, bool IsHidden, long Until)> Reports { get; } = [];
        public long? SaidAwayUntil { get; set; }
        public Whereabouts? Signalled { get; set; }

        public Whereabouts At(long now)
        {
            if (now < SaidAwayUntil) return Whereabouts.Away;
            foreach (var (page, report) in Reports)
            {
                if (report.Until <= now) Reports.Remove(page);
            }
            return Pages.Count(now) ? Whereabouts.Here : Hidden.Count(now) || Reports.Values.Any(report => report.IsHidden) ? Whereabouts.Away : Whereabouts.Gone;
        }
    }
}
