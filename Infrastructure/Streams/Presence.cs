using Games.Db;
using Games.Infrastructure.Messaging;

namespace Games.Infrastructure.Streams;

/// <summary>
/// Who is here, counted by person rather than by tab. Changes are gathered and signalled together twice a second, so a
/// crowd's arrival costs a few renders.
/// </summary>
internal sealed partial class Presence : IDisposable
{
    public const string Subject = "presence";

    // In milliseconds. The linger covers a reload, or following a link.
    const int Linger = 5_000, AfterCommand = 10_000, LongGone = 40_000;

    readonly Dictionary<string, Attendance> people = [];
    readonly Dictionary<string, Dictionary<string, Visits>> places = [];
    readonly Lock gate = new();
    readonly ChangeNotifier notifier;
    readonly TimeProvider clock;
    readonly ITimer review;
    bool changed;

    // Nothing is known from before a start, so until this time everyone may be about to come back.
    long? settledAt;

    public Presence(ChangeNotifier notifier, TimeProvider clock)
    {
        (this.notifier, this.clock, settledAt) = (notifier, clock, clock.Now() + LongGone);
        review = clock.CreateTimer(_ => Review(), null, TimeSpan.FromMilliseconds(500), TimeSpan.FromMilliseconds(500));
    }

    public int Online
    {
        get
        {
            var now = clock.Now();
            lock (gate) return people.Values.Count(person => person.At(now) != Whereabouts.Gone);
        }
    }

    public Whereabouts Of(string playerId)
    {
        lock (gate) return people.GetValueOrDefault(playerId)?.At(clock.Now()) ?? Whereabouts.Gone;
    }

    /// <summary>Gone for 40 s.</summary>
    public bool HasLeft(string playerId)
    {
        lock (gate) return !(clock.Now() < settledAt) && (!people.TryGetValue(playerId, out var person) || HasLeft(person, clock.Now()));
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
            person.IsNews = true;
            Visits[] counted = place is null ? [person.Hidden] : [person.Pages, VisitsTo(place, playerId)];
            if (place is not null) person.ActiveAt = Math.Max(clock.Now(), person.SaidAwayAt);
            Array.ForEach(counted, visits => visits.Open++);
            return new Subscription(() =>
            {
                lock (gate) Array.ForEach(counted, visits => (visits.Open, visits.Until) = (visits.Open - 1, Math.Max(visits.Until, clock.Now() + Linger)));
            });
        }
    }

    public void Commanded(string playerId) => Note(playerId, (person, now) => (person.ActiveAt, person.Pages.Until) = (Math.Max(now, person.SaidAwayAt), now + AfterCommand));

    /// <summary>A script says that it is away. It is believed, whatever streams it has open, until it does something.</summary>
    public void Away(string playerId) => Note(playerId, (person, now) => person.SaidAwayAt = Math.Max(now, person.ActiveAt + 1));

    /// <summary>A page has hidden, and a phone may freeze it before it can say more; or it takes that back.</summary>
    public void Report(string playerId, string page, long seq, bool isHidden) => Note(playerId, (person, now) =>
    {
        if (person.Take(page, new(seq, isHidden, now + Attendance.AwayFor), now)) person.Pages.Until = now + Linger;
    });

    public void Dispose() => review.Dispose();

    static bool HasLeft(Attendance person, long now) => person.At(now) == Whereabouts.Gone && now - person.GoneAt >= LongGone;

    void Note(string playerId, Action<Attendance, long> change)
    {
        lock (gate)
        {
            change(Find(playerId), clock.Now());
            Find(playerId).IsNews = true;
        }
    }

    Attendance Find(string playerId) => people.TryGetValue(playerId, out var person) ? person : people[playerId] = new();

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
            if (now >= settledAt) (settledAt, changed) = (null, true);
            foreach (var (id, person) in people)
            {
                var whereabouts = person.At(now);
                (changed, person.Signalled) = (changed || whereabouts != person.Signalled, whereabouts);
                changed |= whereabouts == Whereabouts.Gone && HasLeft(person, now) && people.Remove(id);
            }
            foreach (var (place, visitors) in places)
            {
                foreach (var (id, visits) in visitors) changed |= !visits.Count(now) && visitors.Remove(id);
                if (visitors.Count == 0) places.Remove(place);
            }
            if (!changed) return;
            changed = false;
        }
        notifier.NotifyLocally(Subject);
    }
}
