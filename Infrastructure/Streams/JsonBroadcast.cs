namespace LivePages;

/// <summary>Broadcasts a state as one line of JSON, for scripts.</summary>
public abstract class JsonBroadcast<TState>(params string[] subjects) : StateBroadcast<TState>(subjects)
{
    /// <inheritdoc/>
    public override async ValueTask<Frame?> NextFrame(BroadcastCursor cursor)
    {
        var isFirstLine = cursor.Seen is null;
        var shared = await base.NextFrame(cursor);
        if (shared is null || !isFirstLine)
        {
            return shared;
        }

        // The shared line may be old, and the clocks in it with it.
        var state = State;
        return new Frame(EventFor(state, AudienceOf(state, cursor.Viewer.PlayerId)));
    }

    /// <summary>Gives the object that is written.</summary>
    protected abstract object Describe(TState state, int audience);

    /// <inheritdoc/>
    protected override byte[] EventFor(TState state, int audience) =>
        StreamFormat.JsonLineOf(Describe(state, audience));
}
