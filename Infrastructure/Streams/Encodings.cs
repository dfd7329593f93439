namespace Games.Infrastructure.Streams;

internal static class Encodings
{
    static readonly string[] BestFirst = ["br", "gzip"];

    /// <summary>"br", "gzip" or null. Over plain HTTP, browsers offer only gzip.</summary>
    public static string? BestEncoding(this HttpRequest request)
    {
        var offered = request.GetTypedHeaders().AcceptEncoding;
        return BestFirst.FirstOrDefault(name => offered.Any(offer => offer.Quality != 0 && offer.Value.Equals(name, StringComparison.OrdinalIgnoreCase)));
    }
}
