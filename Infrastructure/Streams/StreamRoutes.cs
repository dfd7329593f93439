namespace LivePages;

internal static class StreamRoutes
{
    /// <summary>The stream of a page that has nothing live of its own, and a page's word that it is hidden.</summary>
    public static void MapPresence(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/site/events", () => new StreamResult("site")).WithMetadata(new StreamEndpoint());
        routes.MapPost("/me/away", Away).WithMetadata(new BackgroundCommand()).RequireAuthorization(Policies.Session);
    }

    /// <summary>A command shows that its sender is here. Someone without a cookie counts only once they are stored.</summary>
    public static void UsePresence(this WebApplication app)
    {
        var presence = app.Services.GetRequiredService<Presence>();
        app.Use(
            (http, next) =>
            {
                var visitor = Visitor.Of(http);
                var isCommand =
                    http.Features.Get<CommandFields>() is not null && http.Trait<BackgroundCommand>() is null;
                if (isCommand && !visitor.IsNew)
                {
                    presence.RecordCommand(visitor.Id);
                }

                return next(http);
            }
        );
    }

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

    static CommandResult Away(AwayRequest request, Visitor visitor, Presence presence)
    {
        if (request.Page is null)
        {
            presence.RecordAway(visitor.Id);
        }
        else
        {
            presence.RecordReport(visitor.Id, request.Page, request.Seq ?? 0, isHidden: !request.Over);
        }

        return CommandResult.Done();
    }

    /// <param name="Page">The id that a page made up for itself. A script sends none.</param>
    /// <param name="Over">The page takes back that it is hidden.</param>
    sealed record AwayRequest([ClientId] string? Page, long? Seq, bool Over = false);
}
