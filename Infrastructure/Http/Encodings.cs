namespace LivePages;

internal static class Encodings
{
    /// <summary>"br", "gzip" or null. Over plain HTTP, browsers offer only gzip.</summary>
    public static string? BestEncoding(this HttpRequest request)
    {
        if (request.Accepts("br"))
        {
            return "br";
        }

        return request.Accepts("gzip") ? "gzip" : null;
    }

    public static bool Accepts(this HttpRequest request, string encoding) =>
        request
            .GetTypedHeaders()
            .AcceptEncoding.Any(accepted =>
                accepted.Quality != 0 && accepted.Value.Equals(encoding, StringComparison.OrdinalIgnoreCase)
            );
}
