namespace Games.Infrastructure.Streams;

internal enum Whereabouts { Gone, Away, Here }

/// <summary>A page's own word that it is hidden, or is no longer.</summary>
/// <param name="Seq">Orders that page's reports, which can overtake each other.</param>
internal readonly record struct PageReport(long Seq, bool IsHidden, long Until);

/// <summary>Streams of one kind that count while they are open, and for a while after.</summary>
internal sealed class Visits
{
    public int Open { get; set; }
    public long Until { get; set; }

    public bool Count(long now) => Open > 0 || now < Until;

    public void Extend(long until) => Until = Math.Max(Until, until);
}

/// <summary>All that is known of where one person is. Times are milliseconds since 1970.</summary>
internal sealed class Attendance
{
    public const int AwayFor = 120_000;
    const int MaxReports = 50;

    public Visits Pages { get; } = new();
    public Visits Hidden { get; } = new();
    public Dictionary<string, PageReport> Reports { get; } = [];

    /// <summary>When they last opened a page or gave a command, and when a script last said that it is away.</summary>
    public long ActiveAt { get; set; }
    public long SaidAwayAt { get; set; }

    /// <summary>Something was learnt on this node that other nodes have not been told.</summary>
    public bool IsNews { get; set; }

    /// <summary>Watchers were last told this.</summary>
    public Whereabouts? Signalled { get; set; }

    /// <summary>For someone who is gone: since when.</summary>
    public long GoneAt => Math.Max(Math.Max(Pages.Until, Hidden.Until), Math.Max(SaidAwayUntil, HiddenUntil));

    long SaidAwayUntil => SaidAwayAt > ActiveAt ? SaidAwayAt + AwayFor : 0;

    long HiddenUntil => Reports.Count == 0 ? 0 : Reports.Values.Max(report => report.IsHidden ? report.Until : 0);

    public Whereabouts At(long now) =>
        now < SaidAwayUntil ? Whereabouts.Away : Pages.Count(now) ? Whereabouts.Here : Hidden.Count(now) || now < HiddenUntil ? Whereabouts.Away : Whereabouts.Gone;

    /// <summary>False for a report that is older than what is known, or one too many.</summary>
    public bool Take(string page, PageReport report, long now)
    {
        foreach (var (old, _) in Reports.Where(known => known.Value.Until <= now)) Reports.Remove(old);
        if (Reports.TryGetValue(page, out var last) ? report.Seq <= last.Seq : Reports.Count >= MaxReports) return false;
        Reports[page] = report;
        return true;
    }
}
