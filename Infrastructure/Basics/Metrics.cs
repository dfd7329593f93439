using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace LivePages;

/// <summary>The library's instruments, under the app's name.</summary>
internal sealed class Metrics : IDisposable
{
    readonly Meter db;
    readonly Meter streams;
    readonly Meter features;

    public Metrics(AppInfo app)
    {
        db = new Meter($"{app.Title}.Db");
        streams = new Meter($"{app.Title}.Streams");
        features = new Meter($"{app.Title}.Features");
        DatabaseTraces = new ActivitySource($"{app.Title}.Db");
        Commits = db.CreateHistogram<double>($"{app.Name}.commit.duration", "ms");
        OpenStreams = streams.CreateUpDownCounter<int>($"{app.Name}.streams.open", "{stream}");
        OpenBroadcasts = streams.CreateUpDownCounter<int>($"{app.Name}.rooms.open", "{room}");
        FramesSent = streams.CreateCounter<long>($"{app.Name}.frames.sent", "{frame}");
        FramesSkipped = streams.CreateCounter<long>($"{app.Name}.frames.skipped", "{frame}");
        Refusals = features.CreateCounter<long>($"{app.Name}.refusals", "{request}");
    }

    public ActivitySource DatabaseTraces { get; }
    public Histogram<double> Commits { get; }
    public UpDownCounter<int> OpenStreams { get; }
    public UpDownCounter<int> OpenBroadcasts { get; }
    public Counter<long> FramesSent { get; }
    public Counter<long> FramesSkipped { get; }
    public Counter<long> Refusals { get; }

    public void Dispose()
    {
        DatabaseTraces.Dispose();
        db.Dispose();
        streams.Dispose();
        features.Dispose();
    }
}
