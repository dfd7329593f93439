namespace LivePages;

/// <summary>
/// WebKit may withhold a chunk of a streamed fetch until the next one comes (its bug 322545). So a WebKit page is sent
/// a comment line soon after its last frame, and again twice. Delete this once Safari 26 is no longer in use.
/// </summary>
internal sealed class WebKitNudges : IDisposable
{
    static readonly Frame Comment = new(":\n\n"u8.ToArray());

    // From the frame to the first nudge, and from each to the next: 10, 50 and 250 ms after the frame.
    static readonly int[] DelaysMs = [10, 40, 200];

    readonly Lock gate = new();
    readonly Viewer viewer;
    readonly ITimer timer;
    int nudgesSent;

    WebKitNudges(Viewer viewer, TimeProvider clock)
    {
        this.viewer = viewer;
        timer = clock.CreateTimer(_ => Nudge(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        viewer.FrameSent = StartAgain;
    }

    /// <summary>
    /// Chromium names WebKit too. Every browser on an iPhone is WebKit, and none there says "Chrome/".
    /// </summary>
    public static bool AreNeededBy(HttpRequest request)
    {
        var browser = request.Headers.UserAgent.ToString();
        return browser.Contains("AppleWebKit/") && !browser.Contains("Chrome/");
    }

    /// <summary>Null for any other browser.</summary>
    public static WebKitNudges? StartFor(HttpRequest request, Viewer viewer, TimeProvider clock) =>
        AreNeededBy(request) ? new WebKitNudges(viewer, clock) : null;

    public void Dispose() => timer.Dispose();

    void StartAgain(Frame sent)
    {
        if (sent == Comment)
        {
            return;
        }

        lock (gate)
        {
            nudgesSent = 0;
            ScheduleNext();
        }
    }

    void Nudge()
    {
        lock (gate)
        {
            nudgesSent++;
            ScheduleNext();
        }

        viewer.SendUnlessBusy(Comment);
    }

    void ScheduleNext()
    {
        if (nudgesSent < DelaysMs.Length)
        {
            timer.Change(TimeSpan.FromMilliseconds(DelaysMs[nudgesSent]), Timeout.InfiniteTimeSpan);
        }
    }
}
