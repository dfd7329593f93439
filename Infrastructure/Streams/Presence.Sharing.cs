using Games.Db;

namespace Games.Infrastructure.Streams;

/// <summary>What one node knows of one person, as times until which it holds.</summary>
internal sealed record Sighting(string PlayerId, long PagesUntil, long HiddenUntil, long ActiveAt, long SaidAwayAt, Dictionary<string, PageReport> Reports, string[] Places);

// Only for several nodes. Sightings merge by taking the later time, so they may come twice or out of order, and those of
// a node that has died run out by themselves.
internal sealed partial class Presence
{
    /// <param name="withOpen">Also everyone with an open stream here, whose sightings must be renewed.</param>
    public List<Sighting> Tell(bool withOpen)
    {
        lock (gate)
        {
            var until = clock.Now() + Linger;
            var told = people.Where(person => person.Value.IsNews || (withOpen && person.Value.Pages.Open + person.Value.Hidden.Open > 0)).ToList();
            if (told.Count == 0) return [];

            var open = places.SelectMany(place => place.Value.Where(visitor => visitor.Value.Open > 0), (place, visitor) => (place, visitor)).ToLookup(at => at.visitor.Key, at => at.place.Key);
            long Until(Visits visits) => Math.Max(visits.Until, visits.Open > 0 ? until : 0);
            told.ForEach(person => person.Value.IsNews = false);
            return [.. from entry in told
                       let person = entry.Value
                       select new Sighting(entry.Key, Until(person.Pages), Until(person.Hidden), person.ActiveAt, person.SaidAwayAt, new(person.Reports), [.. open[entry.Key]])];
        }
    }

    /// <summary>Other nodes cannot be heard just now, so silence does not mean that someone has left.</summary>
    public void Doubt()
    {
        lock (gate) (changed, settledAt) = (changed || settledAt is null, clock.Now() + LongGone);
    }

    public void Hear(Sighting sighting)
    {
        lock (gate)
        {
            var (person, now) = (Find(sighting.PlayerId), clock.Now());
            person.Pages.Extend(sighting.PagesUntil);
            person.Hidden.Extend(sighting.HiddenUntil);
            (person.ActiveAt, person.SaidAwayAt) = (Math.Max(person.ActiveAt, sighting.ActiveAt), Math.Max(person.SaidAwayAt, sighting.SaidAwayAt));
            foreach (var (page, report) in sighting.Reports) person.Take(page, report, now);
            foreach (var place in sighting.Places) VisitsTo(place, sighting.PlayerId).Extend(now + Linger);
        }
    }
}
