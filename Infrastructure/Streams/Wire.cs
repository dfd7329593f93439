using System.Buffers;
using System.IO.Compression;
using System.IO.Pipelines;
using Games.Infrastructure.Hosting;

namespace Games.Infrastructure.Streams;

/// <summary>
/// A response's body, compressed as one long stream and flushed after every event. Each frame is much like the one
/// before, so it shrinks to little more than what changed.
/// </summary>
internal sealed class Wire : IDisposable
{
    const int BrotliQuality = 5;

    readonly PipeWriter body;
    readonly MemoryStream compressed = new();
    readonly Stream? compressor;

    public Wire(HttpContext http, Compression compression)
    {
        body = http.Response.BodyWriter;
        http.Response.Headers.Vary = "Accept-Encoding";
        var encoding = compression == Compression.None ? null : http.Request.BestEncoding();
        if (encoding is null) return;

        http.Response.Headers.ContentEncoding = encoding;
        compressor = encoding == "br"
            ? new BrotliStream(compressed, new BrotliCompressionOptions { Quality = BrotliQuality }, leaveOpen: true)
            : new GZipStream(compressed, CompressionLevel.Optimal, leaveOpen: true);
    }

    /// <summary>Waits only while the connection's buffer is full.</summary>
    public ValueTask<FlushResult> Send(byte[] bytes)
    {
        if (compressor is null) return body.WriteAsync(bytes);
        compressor.Write(bytes);
        compressor.Flush();
        PassOn();
        return body.FlushAsync();
    }

    /// <summary>Ends the compressed stream properly, so that a client sees an end and not an error.</summary>
    public void Dispose()
    {
        compressor?.Dispose();
        PassOn();
    }

    void PassOn()
    {
        if (compressed.Length > 0) body.Write(compressed.GetBuffer().AsSpan(0, (int)compressed.Length));
        compressed.SetLength(0);
    }
}
