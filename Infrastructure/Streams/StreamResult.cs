namespace LivePages;

/// <summary>Something that the stream of every page carries, whatever the page.</summary>
public interface IOnEveryPage
{
    /// <summary>What this visitor's stream watches on this page, which may be nothing.</summary>
    IEnumerable<Broadcast> BroadcastsFor(Visitor visitor, string pageId);
}

/// <summary>A handler's answer: "keep this page showing these broadcasts".</summary>
/// <param name="pageId">The page on which the viewer counts as present, or null for the stream of hidden tabs.</param>
public sealed class StreamResult(string? pageId, params Broadcast[] broadcasts) : IResult
{
    /// <summary>What a script that asks for lines of JSON is shown instead.</summary>
    public Broadcast? Json { get; init; }

    Task IResult.ExecuteAsync(HttpContext httpContext) => Admit(httpContext);

    // The stream is served later, from the outside of the pipeline.
    Task Admit(HttpContext http)
    {
        var limits = http.RequestServices.GetRequiredService<StreamLimits>();
        if (!limits.TryAcquire(http, out var lease))
        {
            return limits.TooManyStreams.ExecuteAsync(http);
        }

        var presence = http.RequestServices.GetRequiredService<Presence>();
        var playerId = Visitor.Of(http).Id;
        if (Json is not null && StreamFormat.JsonLines.IsAskedFor(http.Request))
        {
            // A script has no hidden tabs, so any stream of its own counts as being here.
            var scriptsVisit = presence.Enter(playerId, pageId ?? "script");
            http.Features.Set(new AdmittedStream(StreamFormat.JsonLines, [Json], lease, scriptsVisit));
            return Task.CompletedTask;
        }

        var visit = presence.Enter(playerId, pageId);
        Broadcast[] watched = [.. broadcasts, .. BroadcastsOfEveryPage(http)];
        http.Features.Set(new AdmittedStream(StreamFormat.Page, watched, lease, visit));
        return Task.CompletedTask;
    }

    IEnumerable<Broadcast> BroadcastsOfEveryPage(HttpContext http)
    {
        if (pageId is null)
        {
            return [];
        }

        var sources = http.RequestServices.GetServices<IOnEveryPage>();
        return sources.SelectMany(source => source.BroadcastsFor(Visitor.Of(http), pageId));
    }
}

/// <summary>A stream that is about to be served, and what it holds until it ends.</summary>
internal sealed record AdmittedStream(
    StreamFormat Format,
    Broadcast[] Broadcasts,
    IDisposable? Lease,
    IDisposable Visit
) : IDisposable
{
    public void Dispose()
    {
        Lease?.Dispose();
        Visit.Dispose();
    }
}
