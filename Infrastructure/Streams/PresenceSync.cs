using System.Text.Json;

namespace LivePages;

/// <summary>
/// Tells the other nodes who is here and whose session has ended, and hears the same from them. Sightings merge by
/// taking the later time, so they may come twice or out of order, and those of a node that has died run out by
/// themselves.
/// </summary>
internal sealed class PresenceSync(
    Presence presence,
    OpenStreams streams,
    IMessaging messaging,
    SteadyClock clock,
    ILogger<PresenceSync> log
) : PeriodicJob(TimeSpan.FromMilliseconds(200), clock, log)
{
    const string SightingsSubject = "nodes.sightings";
    const string SessionEndsSubject = "nodes.dismissals";

    // A sighting lasts 5 s, so renewing it every 1.6 s outlives a lost message.
    const int RunsPerRenewal = 8;

    // This keeps a message well under NATS's limit of 1 MB.
    const int MaxSightingsPerMessage = 200;

    readonly string node = Values.NewId();

    // The players that were seen here since the last run. Presence's lock guards it.
    readonly HashSet<string> seen = [];
    int runs;

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        presence.PlayerSeen += playerId => seen.Add(playerId);
        streams.SessionsClosed += end => SendToOthers(SessionEndsSubject, [end]);
        return base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var sessionEnds = ReceiveFromOthers<SessionEnd>(SessionEndsSubject, end => streams.Close(end.Covers));
        using var sightings = ReceiveFromOthers<Sighting>(SightingsSubject, sighting =>
            presence.WithRecords(records => Merge(records, sighting))
        );
        await base.ExecuteAsync(stoppingToken);
    }

    protected override Task Run()
    {
        // While other nodes cannot be heard, silence does not mean that someone has left.
        if (!messaging.IsUp)
        {
            presence.StartGrace();
        }

        var isRenewalDue = runs % RunsPerRenewal == 0;
        runs++;
        List<Sighting> sightings = [];
        presence.WithRecords(records => sightings = TakeSightings(records, isRenewalDue));
        foreach (var batch in sightings.Chunk(MaxSightingsPerMessage))
        {
            SendToOthers(SightingsSubject, batch);
        }

        return Task.CompletedTask;
    }

    List<Sighting> TakeSightings(PresenceRecords records, bool isRenewalDue)
    {
        var due = records
            .People.Where(entry => seen.Contains(entry.Key) || (isRenewalDue && HasOpenStream(entry.Value)))
            .ToList();
        seen.Clear();
        if (due.Count == 0)
        {
            return [];
        }

        var openVisits =
            from page in records.Pages
            from visitor in page.Value
            where visitor.Value.Open > 0
            select (PlayerId: visitor.Key, PageId: page.Key);
        var openPages = openVisits.ToLookup(visit => visit.PlayerId, visit => visit.PageId);
        return due.ConvertAll(entry => SightingOf(entry.Key, entry.Value, [.. openPages[entry.Key]]));
    }

    static bool HasOpenStream(Attendance person) => person.Pages.Open > 0 || person.Hidden.Open > 0;

    Sighting SightingOf(string playerId, Attendance person, string[] openPages) =>
        new(
            playerId,
            Until(person.Pages),
            Until(person.Hidden),
            person.ActiveAt,
            person.SaidAwayAt,
            new(person.Reports),
            openPages
        );

    long Until(Visits visits) =>
        visits.Open > 0 ? Math.Max(visits.Until, Clock.Now() + PresenceRecords.LingerMs) : visits.Until;

    void Merge(PresenceRecords records, Sighting sighting)
    {
        var now = Clock.Now();
        var person = records.AttendanceOf(sighting.PlayerId);
        person.Pages.Extend(sighting.PagesUntil);
        person.Hidden.Extend(sighting.HiddenUntil);
        person.ActiveAt = Math.Max(person.ActiveAt, sighting.ActiveAt);
        person.SaidAwayAt = Math.Max(person.SaidAwayAt, sighting.SaidAwayAt);
        foreach (var (page, report) in sighting.Reports)
        {
            person.TryAddReport(page, report, now);
        }

        foreach (var pageId in sighting.OpenPages)
        {
            records.VisitsTo(pageId, sighting.PlayerId).Extend(now + PresenceRecords.LingerMs);
        }
    }

    void SendToOthers<T>(string subject, T[] items) =>
        messaging.Publish(subject, JsonSerializer.SerializeToUtf8Bytes(new FromNode<T>(node, items)));

    IDisposable ReceiveFromOthers<T>(string subject, Action<T> receive) => messaging.Subscribe<byte[]>(subject, bytes =>
        {
            var message = JsonSerializer.Deserialize<FromNode<T>>(bytes)!;
            if (message.Node != node)
            {
                Array.ForEach(message.Items, receive);
            }
        });

    sealed record FromNode<T>(string Node, T[] Items);

    /// <summary>What one node knows of one person, as times until which it holds.</summary>
    sealed record Sighting(
        string PlayerId,
        long PagesUntil,
        long HiddenUntil,
        long ActiveAt,
        long SaidAwayAt,
        Dictionary<string, PageReport> Reports,
        string[] OpenPages
    );
}
