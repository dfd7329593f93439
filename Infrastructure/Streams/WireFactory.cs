using System.ComponentModel;
using Microsoft.Extensions.Options;

namespace LivePages;

internal enum Compression
{
    Shared,
    Brotli,
    None,
}

internal sealed class StreamOptions
{
    [ConfigurationKeyName("Streams:Compression")]
    [Description("How streams are compressed: shared, brotli or none")]
    public Compression Compression { get; set; } = Compression.Shared;
}

/// <summary>Chooses the best compression that the setting allows and the client accepts.</summary>
internal sealed class WireFactory(IOptions<StreamOptions> options)
{
    public Wire Create(HttpContext http)
    {
        var compression = options.Value.Compression;
        var response = http.Response;
        response.Headers.Vary = "Accept-Encoding";
        if (compression == Compression.Shared && http.Request.Accepts("gzip"))
        {
            response.Headers.ContentEncoding = "gzip";
            return new SharedWire(response.BodyWriter, isNudged: WebKitNudges.AreNeededBy(http.Request));
        }

        var encoding = compression == Compression.None ? null : http.Request.BestEncoding();
        if (encoding is null)
        {
            return new Wire(response.BodyWriter);
        }

        response.Headers.ContentEncoding = encoding;
        return new CompressingWire(response.BodyWriter, encoding);
    }
}
