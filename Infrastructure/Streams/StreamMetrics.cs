using System.Diagnostics.Metrics;

namespace Games.Infrastructure.Streams;

internal static class StreamMetrics
{
    static readonly Meter Meter = new("Games.Streams");

    public static readonly UpDownCounter<int> Open = Meter.CreateUpDownCounter<int>("games.streams.open", "{stream}");
    public static readonly UpDownCounter<int> Broadcasts = Meter.CreateUpDownCounter<int>("games.rooms.open", "{room}");
    public static readonly Counter<long> Sent = Meter.CreateCounter<long>("games.frames.sent", "{frame}");
    public static readonly Counter<long> Skipped = Meter.CreateCounter<long>("games.frames.skipped", "{frame}");
}
