namespace Games.Infrastructure.Streams;

/// <summary>Marks an endpoint that answers with a stream.</summary>
internal sealed class StreamEndpoint;

/// <summary>A handler's answer: "keep this page showing these rooms".</summary>
internal sealed class Watch(params Room[] rooms) : IResult
{
    public Task ExecuteAsync(HttpContext http) => http.RequestServices.GetRequiredService<OpenStreams>().Serve(http, rooms);
}

internal static class StreamRoutes
{
    public static RouteHandlerBuilder MapStream(this IEndpointRouteBuilder routes, string pattern, Delegate handler) =>
        routes.MapGet(pattern, handler).WithMetadata(new StreamEndpoint());

    public static bool IsStream(this HttpContext http) => http.GetEndpoint()?.Metadata.GetMetadata<StreamEndpoint>() is not null;
}
