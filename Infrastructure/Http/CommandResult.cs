using Microsoft.AspNetCore.Http.HttpResults;

namespace LivePages;

/// <summary>
/// A command's answer: events for a Datastar page and a plain status for anyone else, or a <see cref="Problem"/>.
/// </summary>
public sealed class CommandResult : IResult
{
    // A page hears only of events, so one that changes nothing tells it that its command has arrived.
    static readonly byte[][] Acknowledgement = [DatastarEvent.PatchSignals("{}")];

    byte[][] Events { get; init; } = [];
    string? Location { get; init; }
    Problem? Problem { get; init; }

    Refusal? Refusal { get; init; }
    CreatedPage? Created { get; init; }

    /// <summary>The command is refused.</summary>
    public static implicit operator CommandResult(Problem problem) => new() { Problem = problem };

    /// <summary>The command has worked.</summary>
    /// <param name="events">
    /// What a Datastar page is sent. The command's effect comes down the page's stream, not here.
    /// </param>
    public static CommandResult Done(params byte[][] events) => new() { Events = events };

    internal static CommandResult Refused(Refusal refusal) => new() { Refusal = refusal };

    /// <summary>The command has worked, and leads to a page.</summary>
    public static CommandResult GoTo(string url) => new() { Location = url, Events = [DatastarEvent.Redirect(url)] };

    /// <summary>Like <see cref="GoTo"/>, but a program that asks for JSON is told the address and not sent there.</summary>
    public static CommandResult GoToCreated(string id, string url) =>
        new()
        {
            Location = url,
            Events = [DatastarEvent.Redirect(url)],
            Created = new CreatedPage(id, url),
        };

    /// <inheritdoc/>
    public Task ExecuteAsync(HttpContext httpContext)
    {
        var problem = Problem ?? ProblemFor(httpContext);
        return problem is null ? WriteSuccess(httpContext) : problem.ExecuteAsync(httpContext);
    }

    Problem? ProblemFor(HttpContext http)
    {
        var isNewVisitor = Visitor.Of(http).IsNew;
        if (Refusal is { MayBeLoggedOut: true } && isNewVisitor)
        {
            return Problem.NoSession;
        }

        // A page sends a command again if it got no answer, so it is not told that one had worked already.
        var isPagesRepeat = Refusal is { IsRepeat: true } && !isNewVisitor && http.Request.IsDatastar();
        return isPagesRepeat ? null : Refusal?.ToProblem();
    }

    Task WriteSuccess(HttpContext http)
    {
        if (http.Request.IsDatastar())
        {
            return http.Response.WriteEvents(Events.Length > 0 ? Events : Acknowledgement);
        }

        if (Created is not null && http.Request.Headers.Accept == "application/json")
        {
            return TypedResults.Created(Created.Url, Created).ExecuteAsync(http);
        }

        var location = Location ?? PageToReload(http.Request);
        http.Response.StatusCode = location is null ? StatusCodes.Status204NoContent : StatusCodes.Status303SeeOther;
        http.Response.Headers.Location = location;
        return Task.CompletedTask;
    }

    // A browser without JavaScript has no stream to show it the result, so it loads its page again.
    static string? PageToReload(HttpRequest request)
    {
        if (!request.WantsPage())
        {
            return null;
        }

        var page = request.GetTypedHeaders().Referer;
        var isLocal = page is { IsAbsoluteUri: true } && RedirectHttpResult.IsLocalUrl(page.PathAndQuery);
        return isLocal ? page!.PathAndQuery : null;
    }
}

/// <summary>The thing that a command has made or found, and the path of its page.</summary>
public sealed record CreatedPage(string Id, string Url);
