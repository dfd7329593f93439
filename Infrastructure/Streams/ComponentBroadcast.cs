using Games.Infrastructure.Datastar;
using RazorSlices;

namespace Games.Infrastructure.Streams;

/// <summary>
/// A room that shows one whole component. A change is rendered once for each audience that is watching, and a viewer
/// that is behind skips to the newest.
/// </summary>
internal abstract class ComponentBroadcast<TState>(params string[] subjects) : Room(subjects)
{
    readonly Lock gate = new();

    // The latest frame of each audience, and the snapshot that it shows.
    readonly Dictionary<int, (Snapshot Of, Frame Frame)> frames = [];
    Snapshot? current;

    public override ValueTask<Frame?> Next(Place place)
    {
        if (current is not { } snapshot || place.Seen == snapshot.Number) return default;
        StreamMetrics.Skipped.Add(snapshot.Number - place.Seen - 1 ?? 0);
        place.Seen = snapshot.Number;

        var frame = FrameFor(place.Viewer.PlayerId);
        if (frame == place.Sent) return default;
        place.Sent = frame;
        return new(frame);
    }

    protected abstract ValueTask<TState> Read();

    /// <summary>Everyone in one audience gets the same bytes.</summary>
    protected virtual int AudienceOf(TState state, string playerId) => 0;

    /// <summary>Its outer element's id says what it replaces on the page.</summary>
    protected abstract RazorSlice Render(TState state, int audience);

    protected virtual byte[] EventFor(TState state, int audience) => DatastarEvent.PatchElements(Templates.Render(Render(state, audience)));

    protected override async ValueTask<bool> Refresh()
    {
        var state = await Read();
        if (current is not null && EqualityComparer<TState>.Default.Equals(current.State, state)) return false;
        lock (gate) current = new Snapshot(state, (current?.Number ?? 0) + 1);
        return true;
    }

    Frame FrameFor(string playerId)
    {
        lock (gate)
        {
            var audience = AudienceOf(current!.State, playerId);
            var (shown, frame) = frames.GetValueOrDefault(audience);
            if (shown == current) return frame;

            // If it looks as it did, keep the old frame, which viewers know that they have.
            var text = EventFor(current.State, audience);
            if (!text.AsSpan().SequenceEqual(frame?.Text)) frame = new Frame(text, replaces: frame?.Text ?? []);
            frames[audience] = (current, frame!);
            return frame!;
        }
    }

    sealed class Snapshot(TState state, long number)
    {
        public long Number => number;
        public TState State => state;
    }
}
