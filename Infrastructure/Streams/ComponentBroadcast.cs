using RazorSlices;

namespace LivePages;

/// <summary>A component that a page renders once, and that the page's stream then keeps up to date.</summary>
public interface IPageComponent
{
    /// <summary>The component as a page first shows it to this player.</summary>
    Task<RazorSlice> RenderFor(string playerId);
}

/// <summary>Broadcasts a state as one whole HTML component.</summary>
public abstract class ComponentBroadcast<TState>(params string[] subjects)
    : StateBroadcast<TState>(subjects),
        IPageComponent
{
    /// <inheritdoc/>
    public async Task<RazorSlice> RenderFor(string playerId)
    {
        var state = await Read();
        return Render(state, AudienceOf(state, playerId));
    }

    /// <summary>The id of the template's outer element says what it replaces on the page.</summary>
    protected abstract RazorSlice Render(TState state, int audience);

    /// <inheritdoc/>
    protected override byte[] EventFor(TState state, int audience)
    {
        var html = Templates.Render(Render(state, audience));
        return DatastarEvent.PatchElements(html);
    }
}

/// <summary>
/// Broadcasts one whole state. A change is written once for each audience and language that is watching, and a viewer that is
/// behind skips to the newest frame. <see cref="ComponentBroadcast{TState}"/> writes it as HTML.
/// </summary>
public abstract class StateBroadcast<TState>(params string[] subjects) : Broadcast(subjects)
{
    readonly Lock gate = new();
    readonly Dictionary<(int Audience, Language), AudienceFrame> framesByAudience = [];
    NumberedState? current;

    /// <summary>The state that was last read. There is one once <see cref="NextFrame"/> has given a frame.</summary>
    private protected TState State => current!.State;

    /// <inheritdoc/>
    public override ValueTask<Frame?> NextFrame(BroadcastCursor cursor)
    {
        var numbered = current;
        if (numbered is null || cursor.Seen == numbered.Number)
        {
            return default;
        }

        var skipped = cursor.Seen is { } seen ? numbered.Number - seen - 1 : 0;
        Metrics.FramesSkipped.Add(skipped);
        cursor.Seen = numbered.Number;

        var frame = FrameFor(cursor.Viewer.PlayerId);
        if (frame == cursor.Sent)
        {
            return default;
        }

        cursor.Sent = frame;
        return new(frame);
    }

    /// <summary>
    /// Reads everything that viewers are shown. A state that equals the one before is not written again.
    /// </summary>
    protected abstract ValueTask<TState> Read();

    /// <summary>Everyone in one audience gets the same bytes.</summary>
    protected virtual int AudienceOf(TState state, string playerId) => 0;

    /// <summary>The events that show a state to one audience.</summary>
    protected abstract byte[] EventFor(TState state, int audience);

    /// <inheritdoc/>
    protected override async ValueTask<bool> Refresh()
    {
        var state = await Read();
        if (current is not null && EqualityComparer<TState>.Default.Equals(current.State, state))
        {
            return false;
        }

        var number = (current?.Number ?? 0) + 1;
        lock (gate)
        {
            current = new NumberedState(state, number);
        }

        return true;
    }

    Frame FrameFor(string playerId)
    {
        lock (gate)
        {
            var numbered = current!;
            var audience = AudienceOf(numbered.State, playerId);
            var latest = framesByAudience.GetValueOrDefault((audience, Language.Current));
            if (latest.StateNumber == numbered.Number)
            {
                return latest.Frame!;
            }

            // A state that looks as it did keeps its old frame, which viewers know that they have.
            var frame = latest.Frame;
            var text = EventFor(numbered.State, audience);
            if (frame is null || !text.AsSpan().SequenceEqual(frame.Text))
            {
                frame = new Frame(text, replaces: frame?.Text ?? []);
            }

            framesByAudience[(audience, Language.Current)] = new AudienceFrame(numbered.Number, frame);
            return frame;
        }
    }

    sealed record NumberedState(TState State, long Number);

    readonly record struct AudienceFrame(long StateNumber, Frame? Frame);
}
