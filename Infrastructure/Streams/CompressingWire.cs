using System.Buffers;
using System.IO.Compression;
using System.IO.Pipelines;

namespace LivePages;

/// <summary>A compressor for each connection: the fewest bytes, for the most CPU and memory.</summary>
internal sealed class CompressingWire : Wire
{
    const int BrotliQuality = 5;

    readonly MemoryStream compressed = new();
    readonly Stream compressor;

    public CompressingWire(PipeWriter body, string encoding)
        : base(body)
    {
        compressor =
            encoding == "br"
                ? new BrotliStream(
                    compressed,
                    new BrotliCompressionOptions { Quality = BrotliQuality },
                    leaveOpen: true
                )
                : new GZipStream(compressed, CompressionLevel.Optimal, leaveOpen: true);
    }

    public override ValueTask<FlushResult> Send(Frame frame)
    {
        compressor.Write(frame.Text);
        compressor.Flush();
        MoveToBody();
        return Body.FlushAsync();
    }

    /// <summary>Ends the compressed stream properly, so that a client sees an end and not an error.</summary>
    public override void Dispose()
    {
        compressor.Dispose();
        MoveToBody();
        base.Dispose();
    }

    void MoveToBody()
    {
        if (compressed.Length > 0)
        {
            Body.Write(compressed.GetBuffer().AsSpan(0, (int)compressed.Length));
        }

        compressed.SetLength(0);
    }
}
