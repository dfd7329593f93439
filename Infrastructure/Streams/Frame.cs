using Games.Infrastructure.Streams.Shared;

namespace Games.Infrastructure.Streams;

/// <summary>Finished events, made once and handed to every viewer who should have them.</summary>
/// <param name="replaces">The text of the same component's version before, if it is a component's.</param>
internal sealed class Frame(byte[] text, byte[]? replaces = null)
{
    Deflated? deflated;

    public byte[] Text => text;

    public byte[]? Replaces => replaces;

    public Deflated Deflated => deflated ?? LazyInitializer.EnsureInitialized(ref deflated, () => new Deflated(this));
}
