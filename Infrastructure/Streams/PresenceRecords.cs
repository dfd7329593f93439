namespace Games.Infrastructure.Streams;

/// <summary>The records behind <see cref="Presence"/>, which holds a lock around every use of them.</summary>
internal sealed class PresenceRecords
{
    // How long someone must be gone before they count as having left.
    public const int LeftAfterMs = 40_000;

    // How long a stream counts after it has closed. It covers a reload, or following a link.
    public const int LingerMs = 5_000;

    // Until this time anyone may be about to come back, so nobody counts as having left.
    long? graceUntil;
    bool hasChanged;

    public Dictionary<string, Attendance> People { get; } = [];

    /// <summary>The visits to each page, by the page's id and then by the player's.</summary>
    public Dictionary<string, Dictionary<string, Visits>> Pages { get; } = [];

    public Attendance AttendanceOf(string playerId)
    {
        if (!People.TryGetValue(playerId, out var person))
        {
            person = new Attendance();
            People[playerId] = person;
        }
        return person;
    }

    public Visits VisitsTo(string pageId, string playerId)
    {
        if (!Pages.TryGetValue(pageId, out var visitors))
        {
            visitors = [];
            Pages[pageId] = visitors;
        }
        if (!visitors.TryGetValue(playerId, out var visits))
        {
            visits = new Visits();
            visitors[playerId] = visits;
            hasChanged = true;
        }
        return visits;
    }

    /// <summary>For a time when the records may be incomplete, as they are after a start.</summary>
    public void StartGrace(long now)
    {
        hasChanged |= graceUntil is null;
        graceUntil = now + LeftAfterMs;
    }

    public bool HasLeft(string playerId, long now)
    {
        if (now < graceUntil)
        {
            return false;
        }

        return !People.TryGetValue(playerId, out var person) || HasLeft(person, now);
    }

    /// <summary>Drops what has run out, and says whether anything has changed since the last call.</summary>
    public bool Review(long now)
    {
        if (now >= graceUntil)
        {
            graceUntil = null;
            hasChanged = true;
        }
        ReviewPeople(now);
        ReviewPages(now);

        var changed = hasChanged;
        hasChanged = false;
        return changed;
    }

    static bool HasLeft(Attendance person, long now) =>
        person.At(now) == Whereabouts.Gone && now - person.GoneAt >= LeftAfterMs;

    void ReviewPeople(long now)
    {
        foreach (var (playerId, person) in People)
        {
            var whereabouts = person.At(now);
            hasChanged |= whereabouts != person.Notified;
            person.Notified = whereabouts;
            if (HasLeft(person, now))
            {
                People.Remove(playerId);
                hasChanged = true;
            }
        }
    }

    void ReviewPages(long now)
    {
        foreach (var (pageId, visitors) in Pages)
        {
            foreach (var (playerId, visits) in visitors)
            {
                if (visits.IsActive(now))
                {
                    continue;
                }

                visitors.Remove(playerId);
                hasChanged = true;
            }
            if (visitors.Count == 0)
            {
                Pages.Remove(pageId);
            }
        }
    }
}
