namespace Games.Infrastructure.Streams;

internal static class Encodings
{
    /// <summary>"br", "gzip" or null. Over plain HTTP, browsers offer only gzip.</summary>
    public static string? BestEncoding(this HttpRequest request) => request.Accepts("br") ? "br" : request.Accepts("gzip") ? "gzip" : null;

    public static bool Accepts(this HttpRequest request, string encoding) =>
        request.GetTypedHeaders().AcceptEncoding.Any(offer => offer.Quality != 0 && offer.Value.Equals(encoding, StringComparison.OrdinalIgnoreCase));
}
