using Games.Infrastructure.Guards;
using Games.Infrastructure.Sessions;

namespace Games.Infrastructure.Streams;

/// <summary>A handler's answer: "keep this page showing these rooms".</summary>
/// <param name="page">Where the viewer counts as present, or null for the stream of hidden tabs.</param>
internal sealed class Watch(string? page, params Room[] rooms) : IResult
{
    public Task ExecuteAsync(HttpContext http)
    {
        var (lease, refusal) = http.RequestServices.GetRequiredService<StreamLimits>().Admit(http);
        if (refusal is not null) return refusal.ExecuteAsync(http);
        http.Features.Set(new Admitted(rooms, lease, http.RequestServices.GetRequiredService<Presence>().Enter(Visitor.Of(http).Id, page)));
        return Task.CompletedTask;
    }
}

/// <summary>A stream that is about to be served, and what it holds until it ends.</summary>
internal sealed record Admitted(Room[] Rooms, IDisposable? Lease, IDisposable Presence) : IDisposable
{
    public void Dispose()
    {
        Lease?.Dispose();
        Presence.Dispose();
    }
}

/// <summary>Marks an endpoint that answers with a stream.</summary>
internal sealed class StreamEndpoint;

internal static class StreamRoutes
{
    public static RouteHandlerBuilder MapStream(this IEndpointRouteBuilder routes, string pattern, Delegate handler) =>
        routes.MapGet(pattern, handler).WithMetadata(new StreamEndpoint());

    public static bool IsStream(this HttpContext http) => http.GetEndpoint()?.Metadata.GetMetadata<StreamEndpoint>() is not null;

    /// <summary>
    /// Serves streams from the outside of the pipeline, once the rest has returned. From inside, each one would keep
    /// every middleware's state alive for hours, which is about as much memory as the stream itself needs.
    /// </summary>
    public static void UseStreams(this WebApplication app)
    {
        var streams = app.Services.GetRequiredService<OpenStreams>();
        app.Use(async (http, next) =>
        {
            await next(http);
            using var admitted = http.Features.Get<Admitted>();
            if (admitted is not null) await streams.Serve(http, admitted.Rooms);
        });
    }
}
