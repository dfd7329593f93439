namespace LivePages;

/// <summary>
/// Who is here, counted by person rather than by tab. Changes are gathered and notified together twice a second, so a
/// crowd's arrival costs a few renders.
/// </summary>
public sealed class Presence : IDisposable
{
    /// <summary>Anyone has come or gone. Only what all viewers share should watch this.</summary>
    public const string Subject = ChangeNotifier.LocalPrefix + "presence";

    /// <summary>The time after a start, in which nobody counts as having left, has begun or ended.</summary>
    public const string GraceSubject = Subject + ".grace";

    const int HereAfterCommandMs = 10_000;
    static readonly TimeSpan ReviewInterval = TimeSpan.FromMilliseconds(500);

    readonly PresenceRecords records = new();
    readonly Lock gate = new();
    readonly ChangeNotifier notifier;
    readonly SteadyClock clock;
    readonly ITimer review;

    /// <summary>The app has one, which it gets as a service.</summary>
    public Presence(ChangeNotifier notifier, SteadyClock clock)
    {
        this.notifier = notifier;
        this.clock = clock;
        records.StartGrace(clock.Now());
        review = clock.CreateTimer(_ => Review(), null, ReviewInterval, ReviewInterval);
    }

    /// <summary>Raised with a player's id when they have done something. The lock is held meanwhile.</summary>
    internal event Action<string>? PlayerSeen;

    /// <summary>Raised with the ids of the players whose whereabouts have changed.</summary>
    public event Action<IReadOnlyCollection<string>>? WhereaboutsChanged;

    /// <summary>How many people are here or away.</summary>
    public int Online
    {
        get
        {
            var now = clock.Now();
            lock (gate)
            {
                return records.People.Values.Count(person => person.At(now) != Whereabouts.Gone);
            }
        }
    }

    /// <summary>This player's whereabouts have changed.</summary>
    public static string SubjectOfPlayer(string playerId) => $"{Subject}.players.{playerId}";

    /// <summary>Someone has opened or left this page.</summary>
    public static string SubjectOfPage(string pageId) => $"{Subject}.pages.{pageId}";

    /// <summary>Whether a player is looking at some page, but not at this one.</summary>
    public bool IsOnAnotherPage(string playerId, string pageId)
    {
        lock (gate)
        {
            return records.IsOnAnotherPage(playerId, pageId, clock.Now());
        }
    }

    /// <summary>Whether a player has this page open, or had it a moment ago.</summary>
    public bool IsOnPage(string playerId, string pageId)
    {
        lock (gate)
        {
            return records.Pages.GetValueOrDefault(pageId)?.ContainsKey(playerId) == true;
        }
    }

    /// <summary>Whether a player has any page in view. Unlike being here, a command alone does not count.</summary>
    public bool HasVisiblePage(string playerId)
    {
        var now = clock.Now();
        lock (gate)
        {
            var person = records.People.GetValueOrDefault(playerId);
            return person?.At(now) == Whereabouts.Here && person.EachPage.Exists(visits => visits.IsActive(now));
        }
    }

    /// <summary>Where a player is.</summary>
    public Whereabouts Of(string playerId)
    {
        lock (gate)
        {
            return records.People.GetValueOrDefault(playerId)?.At(clock.Now()) ?? Whereabouts.Gone;
        }
    }

    /// <summary>Whether a player has been gone for 40 s.</summary>
    public bool HasLeft(string playerId)
    {
        lock (gate)
        {
            return records.HasLeft(playerId, clock.Now());
        }
    }

    /// <summary>How many people have this page open, apart from some.</summary>
    public int CountAt(string pageId, IEnumerable<string> except)
    {
        lock (gate)
        {
            var visitors = records.Pages.GetValueOrDefault(pageId);
            return visitors is null ? 0 : visitors.Count - except.Count(visitors.ContainsKey);
        }
    }

    /// <summary>The ids of the people who have this page open, or had it a moment ago.</summary>
    public HashSet<string> At(string pageId)
    {
        lock (gate)
        {
            return [.. records.Pages.GetValueOrDefault(pageId)?.Keys.AsEnumerable() ?? []];
        }
    }

    /// <summary>For a time in which people may only look gone: for the next 40 s, nobody counts as having left.</summary>
    public void StartGrace() => WithRecords(all => all.StartGrace(clock.Now()));

    /// <summary>Counts an open stream until the result is disposed.</summary>
    /// <param name="pageId">The page that the stream serves, or null for the stream of hidden tabs.</param>
    public IDisposable Enter(string playerId, string? pageId)
    {
        lock (gate)
        {
            var person = Seen(playerId);
            if (pageId is not null)
            {
                person.ActiveAt = Math.Max(clock.Now(), person.SaidAwayAt);
            }

            Visits[] counted = pageId is null ? [person.Hidden] : [person.Pages, records.VisitsTo(pageId, playerId)];
            foreach (var visits in counted)
            {
                visits.Open++;
            }

            return new Subscription(() => Exit(counted));
        }
    }

    /// <summary>A command shows that its sender is here.</summary>
    public void RecordCommand(string playerId)
    {
        lock (gate)
        {
            var now = clock.Now();
            var person = Seen(playerId);
            person.ActiveAt = Math.Max(now, person.SaidAwayAt);
            person.Pages.Until = now + HereAfterCommandMs;
        }
    }

    /// <summary>
    /// A script says that it is away. It is believed, whatever streams it has open, until it does something.
    /// </summary>
    internal void RecordAway(string playerId)
    {
        lock (gate)
        {
            var person = Seen(playerId);
            person.SaidAwayAt = Math.Max(clock.Now(), person.ActiveAt + 1);
        }
    }

    /// <summary>A page has hidden, and a phone may freeze it before it can say more; or it takes that back.</summary>
    internal void RecordReport(string playerId, string page, long seq, bool isHidden)
    {
        lock (gate)
        {
            var now = clock.Now();
            var person = Seen(playerId);
            var isNewest = person.TryAddReport(page, new PageReport(seq, isHidden, now + Attendance.AwayForMs), now);
            if (isNewest)
            {
                person.Pages.Until = now + PresenceRecords.LingerMs;
            }
        }
    }

    /// <summary>Runs some work on the records themselves, under the lock.</summary>
    internal void WithRecords(Action<PresenceRecords> work)
    {
        lock (gate)
        {
            work(records);
        }
    }

    /// <inheritdoc/>
    public void Dispose() => review.Dispose();

    Attendance Seen(string playerId)
    {
        PlayerSeen?.Invoke(playerId);
        return records.AttendanceOf(playerId);
    }

    void Exit(Visits[] counted)
    {
        lock (gate)
        {
            foreach (var visits in counted)
            {
                visits.Open--;
                visits.Extend(clock.Now() + PresenceRecords.LingerMs);
            }
        }
    }

    void Review()
    {
        PresenceChanges changes;
        lock (gate)
        {
            changes = records.Review(clock.Now());
        }

        if (changes.IsEmpty)
        {
            return;
        }

        notifier.NotifyLocally(Subject);
        foreach (var playerId in changes.PlayerIds)
        {
            notifier.NotifyLocally(SubjectOfPlayer(playerId));
        }

        foreach (var pageId in changes.PageIds)
        {
            notifier.NotifyLocally(SubjectOfPage(pageId));
        }

        if (changes.HasGraceChanged)
        {
            notifier.NotifyLocally(GraceSubject);
        }

        WhereaboutsChanged?.Invoke(changes.PlayerIds);
    }
}
