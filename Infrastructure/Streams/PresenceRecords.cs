namespace LivePages;

/// <summary>What has changed since the last review.</summary>
internal sealed class PresenceChanges
{
    public HashSet<string> PlayerIds { get; } = [];
    public HashSet<string> PageIds { get; } = [];
    public bool HasGraceChanged { get; set; }

    public bool IsEmpty => PlayerIds.Count == 0 && PageIds.Count == 0 && !HasGraceChanged;
}

/// <summary>The records behind <see cref="Presence"/>, which holds a lock around every use of them.</summary>
internal sealed class PresenceRecords
{
    // How long someone must be gone before they count as having left.
    public const int LeftAfterMs = 40_000;

    // How long a stream counts after it has closed. It covers a reload, or following a link.
    public const int LingerMs = 5_000;

    // Until this time anyone may be about to come back, so nobody counts as having left.
    long? graceUntil;
    PresenceChanges changes = new();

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
            AttendanceOf(playerId).EachPage.Add(visits);
            changes.PageIds.Add(pageId);
        }
        return visits;
    }

    /// <summary>For a time when the records may be incomplete, as they are after a start.</summary>
    public void StartGrace(long now)
    {
        changes.HasGraceChanged |= graceUntil is null;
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

    /// <summary>Whether the page that the player has open, or had open last, is another than this one.</summary>
    public bool IsOnAnotherPage(string playerId, string pageId, long now)
    {
        var onThisPageUntil = Pages.GetValueOrDefault(pageId)?.GetValueOrDefault(playerId)?.ActiveUntil ?? 0;
        var allPages = People.GetValueOrDefault(playerId)?.EachPage ?? [];
        return allPages.Exists(visits => visits.IsActive(now) && visits.ActiveUntil > onThisPageUntil);
    }

    /// <summary>Drops what has run out, and gives what has changed since the last call.</summary>
    public PresenceChanges Review(long now)
    {
        if (now >= graceUntil)
        {
            graceUntil = null;
            changes.HasGraceChanged = true;
        }
        ReviewPeople(now);
        ReviewPages(now);

        var found = changes;
        changes = new PresenceChanges();
        return found;
    }

    static bool HasLeft(Attendance person, long now) =>
        person.At(now) == Whereabouts.Gone && now - person.GoneAt >= LeftAfterMs;

    void ReviewPeople(long now)
    {
        foreach (var (playerId, person) in People)
        {
            var whereabouts = person.At(now);
            if (whereabouts != person.Notified)
            {
                person.Notified = whereabouts;
                changes.PlayerIds.Add(playerId);
            }
            if (HasLeft(person, now))
            {
                People.Remove(playerId);
                changes.PlayerIds.Add(playerId);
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
                People.GetValueOrDefault(playerId)?.EachPage.Remove(visits);
                changes.PageIds.Add(pageId);
            }
            if (visitors.Count == 0)
            {
                Pages.Remove(pageId);
            }
        }
    }
}
