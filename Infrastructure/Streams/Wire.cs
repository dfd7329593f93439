using System.Buffers;
using System.IO.Compression;
using System.IO.Pipelines;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Streams.Shared;

namespace Games.Infrastructure.Streams;

/// <summary>A response's body, flushed after every frame. This one does not compress.</summary>
internal class Wire(PipeWriter body) : IDisposable
{
    protected PipeWriter Body => body;

    /// <summary>The best that the setting allows and the client accepts.</summary>
    public static Wire For(HttpContext http, Compression compression)
    {
        var (body, request) = (http.Response.BodyWriter, http.Request);
        var encoding = compression == Compression.None ? null : compression == Compression.Shared && request.Accepts("gzip") ? "gzip" : request.BestEncoding();
        http.Response.Headers.Vary = "Accept-Encoding";
        http.Response.Headers.ContentEncoding = encoding;
        return encoding is null ? new Wire(body) : (compression, encoding) is (Compression.Shared, "gzip") ? new SharedWire(body) : new CompressingWire(body, encoding);
    }

    /// <summary>Waits only while the connection's buffer is full.</summary>
    public virtual ValueTask<FlushResult> Send(Frame frame) => body.WriteAsync(frame.Text);

    public virtual void Dispose() { }
}

/// <summary>A compressor for each connection: the fewest bytes, for the most CPU and memory.</summary>
internal sealed class CompressingWire : Wire
{
    const int BrotliQuality = 5;

    readonly MemoryStream compressed = new();
    readonly Stream compressor;

    public CompressingWire(PipeWriter body, string encoding) : base(body) => compressor = encoding == "br"
        ? new BrotliStream(compressed, new BrotliCompressionOptions { Quality = BrotliQuality }, leaveOpen: true)
        : new GZipStream(compressed, CompressionLevel.Optimal, leaveOpen: true);

    public override ValueTask<FlushResult> Send(Frame frame)
    {
        compressor.Write(frame.Text);
        compressor.Flush();
        PassOn();
        return Body.FlushAsync();
    }

    /// <summary>Ends the compressed stream properly, so that a client sees an end and not an error.</summary>
    public override void Dispose()
    {
        compressor.Dispose();
        PassOn();
        base.Dispose();
    }

    void PassOn()
    {
        if (compressed.Length > 0) Body.Write(compressed.GetBuffer().AsSpan(0, (int)compressed.Length));
        compressed.SetLength(0);
    }
}
