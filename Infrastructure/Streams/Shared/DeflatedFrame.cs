namespace LivePages;

/// <summary>
/// A frame as deflate blocks, each made at most once and only when a viewer needs it. The standalone block refers to
/// nothing outside itself. A delta copies from the component's version before, so it fits only a stream that has that
/// version at one exact distance. Viewers of one page get the same frames in between, so they mostly need the same
/// delta.
/// </summary>
internal sealed class DeflatedFrame(Frame frame)
{
    // Beyond this many, a viewer gets the standalone block, so that the work for a frame does not grow with its
    // viewers.
    const int MaxDeltas = 4;

    readonly Lock gate = new();
    (long Gap, byte[] Block)[] deltas = [];
    byte[]? standalone;
    int nudgedDeltas;

    public Checksum Checksum { get; } = new(frame.Text);

    public static DeflatedFrame Of(Frame frame) => frame.Encoded(static frame => new DeflatedFrame(frame));

    public byte[] Standalone()
    {
        lock (gate)
        {
            standalone ??= DeflateBlock.Encode(frame.Text, earlier: [], gap: 0);
            return standalone;
        }
    }

    /// <param name="gap">How many bytes of other frames the stream has had since the version before.</param>
    /// <param name="isNudged">Nudges make more gaps. Those have a limit of their own, and so crowd out no others.</param>
    public byte[] Delta(long gap, bool isNudged = false)
    {
        lock (gate)
        {
            foreach (var delta in deltas)
            {
                if (delta.Gap == gap)
                {
                    return delta.Block;
                }
            }
            var made = isNudged ? nudgedDeltas : deltas.Length - nudgedDeltas;
            if (made == MaxDeltas || gap >= DeflateBlock.Reach)
            {
                return Standalone();
            }

            var block = DeflateBlock.Encode(frame.Text, frame.Replaces, (int)gap);
            deltas = [.. deltas, (gap, block)];
            nudgedDeltas += isNudged ? 1 : 0;
            return block;
        }
    }
}
