namespace LivePages;

/// <summary>Finished server-sent events, made once and handed to every viewer who should have them.</summary>
/// <param name="replaces">For a component, the text of its version before.</param>
public sealed class Frame(byte[] text, byte[]? replaces = null)
{
    object? encoded;

    internal byte[] Text => text;

    internal byte[]? Replaces => replaces;

    /// <summary>Keeps the form in which a <see cref="Wire"/> sends this frame, so that it too is made once.</summary>
    internal T Encoded<T>(Func<Frame, T> encode)
        where T : class
    {
        if (encoded is null)
        {
            Interlocked.CompareExchange(ref encoded, encode(this), null);
        }

        return (T)encoded;
    }
}
