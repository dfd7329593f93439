namespace LivePages;

/// <summary>Where a person is.</summary>
public enum Whereabouts
{
    /// <summary>No page of the site is open.</summary>
    Gone,

    /// <summary>Only hidden pages are open.</summary>
    Away,

    /// <summary>A page is in view.</summary>
    Here,
}

/// <summary>A page's own word that it is hidden, or is no longer.</summary>
/// <param name="Seq">Orders that page's reports, which can overtake each other.</param>
internal readonly record struct PageReport(long Seq, bool IsHidden, long Until);

/// <summary>Streams of one kind, which count while they are open and for a while after.</summary>
internal sealed class Visits
{
    public int Open { get; set; }
    public long Until { get; set; }

    public bool IsActive(long now) => Open > 0 || now < Until;

    /// <summary>The last moment at which these count, which is never while one is open.</summary>
    public long ActiveUntil => Open > 0 ? long.MaxValue : Until;

    public void Extend(long until) => Until = Math.Max(Until, until);
}

/// <summary>All that is known of where one person is. Times are milliseconds since 1970.</summary>
internal sealed class Attendance
{
    public const int AwayForMs = 120_000;
    const int MaxReports = 50;

    /// <summary>The streams of pages that can be seen.</summary>
    public Visits Pages { get; } = new();

    /// <summary>The same streams, page by page.</summary>
    public List<Visits> EachPage { get; } = [];

    /// <summary>The streams that hidden tabs hold.</summary>
    public Visits Hidden { get; } = new();

    /// <summary>The latest report of each page, by the id that the page made up.</summary>
    public Dictionary<string, PageReport> Reports { get; } = [];

    /// <summary>When the person last opened a page or gave a command.</summary>
    public long ActiveAt { get; set; }

    /// <summary>When a script of theirs last said that it is away.</summary>
    public long SaidAwayAt { get; set; }

    /// <summary>The whereabouts that watchers were last notified of.</summary>
    public Whereabouts? Notified { get; set; }

    /// <summary>For someone who is gone: since when.</summary>
    public long GoneAt => Math.Max(Math.Max(Pages.Until, Hidden.Until), Math.Max(SaidAwayUntil, ReportedHiddenUntil));

    long SaidAwayUntil => SaidAwayAt > ActiveAt ? SaidAwayAt + AwayForMs : 0;

    long ReportedHiddenUntil
    {
        get
        {
            var until = 0L;
            foreach (var report in Reports.Values)
            {
                if (report.IsHidden)
                {
                    until = Math.Max(until, report.Until);
                }
            }
            return until;
        }
    }

    public Whereabouts At(long now)
    {
        if (now < SaidAwayUntil)
        {
            return Whereabouts.Away;
        }

        if (Pages.IsActive(now))
        {
            return Whereabouts.Here;
        }

        return Hidden.IsActive(now) || now < ReportedHiddenUntil ? Whereabouts.Away : Whereabouts.Gone;
    }

    /// <summary>False for a report that is older than what is known, or is one too many.</summary>
    public bool TryAddReport(string page, PageReport report, long now)
    {
        foreach (var (expired, _) in Reports.Where(known => known.Value.Until <= now))
        {
            Reports.Remove(expired);
        }

        var isKnownPage = Reports.TryGetValue(page, out var last);
        var isWanted = isKnownPage ? report.Seq > last.Seq : Reports.Count < MaxReports;
        if (isWanted)
        {
            Reports[page] = report;
        }

        return isWanted;
    }
}
