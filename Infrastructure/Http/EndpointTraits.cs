namespace LivePages;

/// <summary>Endpoint metadata: this endpoint answers with a stream.</summary>
/// <param name="JsonType">The type of its lines, if a script can ask for JSON.</param>
public sealed record StreamEndpoint(Type? JsonType = null);

/// <summary>Pages send this command unasked, so it is no sign that the player is here.</summary>
internal sealed class BackgroundCommand;

/// <summary>What this command answers to a body that is too large, in place of the plain words.</summary>
internal sealed record WhenTooLarge(Func<Problem> Problem);

/// <summary>A page shows all of this command's problems beside this field's box.</summary>
internal sealed record ErrorBox(string Field);

/// <summary>A banned player's browser may send this.</summary>
internal sealed class OpenToBanned;

/// <summary>Gives a command a rate, and a bucket, of its own.</summary>
/// <param name="Counted">What is counted, in the plural. It names the bucket, and is part of the message.</param>
internal sealed record RateLimitPolicy(Text Counted, int PerSecond, int Burst);

/// <summary>Gives a problem if the route's <c>{id}</c> names nothing.</summary>
internal sealed record KnownIds(Func<HttpContext, ValueTask<Problem?>> Check);

internal static class EndpointTraits
{
    public static T? Trait<T>(this HttpContext http)
        where T : class => http.GetEndpoint()?.Metadata.GetMetadata<T>();
}
