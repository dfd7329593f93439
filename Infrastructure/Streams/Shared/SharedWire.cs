using System.Buffers;
using System.Buffers.Binary;
using System.IO.Pipelines;

namespace LivePages;

/// <summary>
/// Compression that is done once for all viewers. The response is one long gzip stream, put together from blocks
/// that frames have ready. A viewer has no compressor: it only remembers where in its stream its latest frames ended.
/// </summary>
/// <param name="isNudged">The stream also carries <c>WebKitNudges</c>.</param>
internal sealed class SharedWire(PipeWriter body, bool isNudged = false) : Wire(body)
{
    // As many as a page has components. One that is forgotten costs a standalone block.
    const int Remembered = 4;

    readonly (byte[]? Text, long End)[] recent = new (byte[]?, long)[Remembered];
    long length;
    uint crc;

    static ReadOnlySpan<byte> GzipHeader => [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF];

    public override ValueTask<FlushResult> Send(Frame frame)
    {
        if (length == 0)
        {
            Body.Write(GzipHeader);
        }

        var start = length;
        length += frame.Text.Length;
        var deflated = DeflatedFrame.Of(frame);
        crc = deflated.Checksum.After(crc);
        if (frame.Replaces is null)
        {
            return Body.WriteAsync(deflated.Standalone());
        }

        var slot = SlotFor(frame.Replaces);
        var hasVersionBefore = recent[slot].Text == frame.Replaces;
        var block = hasVersionBefore ? deflated.Delta(gap: start - recent[slot].End, isNudged) : deflated.Standalone();
        recent[slot] = (frame.Text, length);
        return Body.WriteAsync(block);
    }

    /// <summary>Ends the gzip stream properly, so that a client sees an end and not an error.</summary>
    public override void Dispose()
    {
        if (length == 0)
        {
            Body.Write(GzipHeader);
        }

        // An empty last block, the checksum and the length.
        Span<byte> end = [3, 0, 0, 0, 0, 0, 0, 0, 0, 0];
        BinaryPrimitives.WriteUInt32LittleEndian(end[2..], crc);
        BinaryPrimitives.WriteUInt32LittleEndian(end[6..], (uint)length);
        Body.Write(end);
        base.Dispose();
    }

    /// <summary>The slot that holds this text, or else the oldest.</summary>
    int SlotFor(byte[] text)
    {
        var oldest = 0;
        for (var slot = 0; slot < Remembered; slot++)
        {
            if (recent[slot].Text == text)
            {
                return slot;
            }

            if (recent[slot].End < recent[oldest].End)
            {
                oldest = slot;
            }
        }
        return oldest;
    }
}
