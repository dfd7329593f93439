using System.Buffers;
using System.IO.Pipelines;

namespace Games.Infrastructure.Streams.Shared;

/// <summary>
/// Compression that is done once for all viewers. The response is one endless gzip stream, put together from blocks
/// that frames have ready. A viewer has no compressor: it only remembers where in its stream its latest frames ended.
/// </summary>
internal sealed class SharedWire(PipeWriter body) : Wire(body)
{
    // As many as a page has components. One that is forgotten costs a key.
    const int Remembered = 4;

    readonly (byte[]? Text, long End)[] recent = new (byte[]?, long)[Remembered];
    long length;

    static ReadOnlySpan<byte> GzipHeader => [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF];

    public override ValueTask<FlushResult> Send(Frame frame)
    {
        if (length == 0) Body.Write(GzipHeader);

        // The place of the version before, or else the oldest.
        var place = 0;
        for (var at = 0; at < Remembered; at++)
        {
            if (recent[place].Text != frame.Replaces && (recent[at].Text == frame.Replaces || recent[at].End < recent[place].End)) place = at;
        }
        var block = frame.Replaces is not null && recent[place].Text == frame.Replaces ? frame.Deflated.Delta(gap: length - recent[place].End) : frame.Deflated.Key;

        length += frame.Text.Length;
        if (frame.Replaces is not null) recent[place] = (frame.Text, length);
        return Body.WriteAsync(block);
    }
}
