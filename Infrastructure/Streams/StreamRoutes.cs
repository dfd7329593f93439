namespace Games.Infrastructure.Streams;

/// <summary>Endpoint metadata: this endpoint answers with a stream.</summary>
/// <param name="JsonType">The type of its lines, if a script can ask for JSON.</param>
internal sealed record StreamEndpoint(Type? JsonType = null);

internal static class StreamRoutes
{
    public static RouteHandlerBuilder MapStream(this IEndpointRouteBuilder routes, string pattern, Delegate handler) =>
        routes.MapGet(pattern, handler).WithMetadata(new StreamEndpoint());

    /// <summary>A stream whose <see cref="StreamResult"/> also has lines of <typeparamref name="TJson"/>.</summary>
    public static RouteHandlerBuilder MapStream<TJson>(
        this IEndpointRouteBuilder routes,
        string pattern,
        Delegate handler
    ) => routes.MapGet(pattern, handler).WithMetadata(new StreamEndpoint(typeof(TJson)));

    public static bool IsStream(this HttpContext http) =>
        http.GetEndpoint()?.Metadata.GetMetadata<StreamEndpoint>() is not null;

    /// <summary>
    /// Serves streams from the outside of the pipeline, once the rest has returned. From inside, each one would keep
    /// every middleware's state alive for hours, which is about as much memory as the stream itself needs.
    /// </summary>
    public static void UseStreams(this WebApplication app)
    {
        var streams = app.Services.GetRequiredService<OpenStreams>();
        app.Use(
            async (http, next) =>
            {
                await next(http);
                using var admitted = http.Features.Get<AdmittedStream>();
                if (admitted is not null)
                {
                    await streams.Serve(http, admitted.Format, admitted.Broadcasts);
                }
            }
        );
    }
}
