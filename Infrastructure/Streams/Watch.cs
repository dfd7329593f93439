namespace Games.Infrastructure.Streams;

/// <summary>A handler's answer: "keep this page showing these rooms".</summary>
/// <param name="page">Where the viewer counts as present, or null for the stream of hidden tabs.</param>
internal sealed class Watch(string? page, params Room[] rooms) : IResult
{
    public async Task ExecuteAsync(HttpContext http)
    {
        using var present = http.RequestServices.GetRequiredService<Presence>().Enter(Sessions.Visitor.Of(http).Id, page);
        await http.RequestServices.GetRequiredService<OpenStreams>().Serve(http, rooms);
    }
}

/// <summary>Marks an endpoint that answers with a stream.</summary>
internal sealed class StreamEndpoint;

internal static class StreamRoutes
{
    public static RouteHandlerBuilder MapStream(this IEndpointRouteBuilder routes, string pattern, Delegate handler) =>
        routes.MapGet(pattern, handler).WithMetadata(new StreamEndpoint());

    public static bool IsStream(this HttpContext http) => http.GetEndpoint()?.Metadata.GetMetadata<StreamEndpoint>() is not null;
}
