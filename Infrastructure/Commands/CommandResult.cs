using Games.Infrastructure.Datastar;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Games.Infrastructure.Commands;

/// <summary>
/// A command's answer: events for a Datastar page and a plain status for anyone else, or a <see cref="Problem"/>.
/// </summary>
internal sealed class CommandResult : IResult
{
    // A page hears only of events, so one that changes nothing tells it that its command has arrived.
    static readonly byte[][] Acknowledgement = [DatastarEvent.PatchSignals("{}")];

    byte[][] Events { get; init; } = [];
    string? Location { get; init; }
    Problem? Problem { get; init; }

    bool IsRepeat { get; init; }
    CreatedPage? Created { get; init; }

    public static implicit operator CommandResult(Problem problem) => new() { Problem = problem };

    /// <param name="events">
    /// What a Datastar page is sent. The command's effect comes down the page's stream, not here.
    /// </param>
    public static CommandResult Done(params byte[][] events) => new() { Events = events };

    /// <summary>
    /// A page sends a command again if it got no answer, so it is not told that one had worked already.
    /// </summary>
    public static CommandResult Repeated(Problem problem) => new() { Problem = problem, IsRepeat = true };

    public static CommandResult GoTo(string url) => new() { Location = url, Events = [DatastarEvent.Redirect(url)] };

    /// <summary>Like <see cref="GoTo"/>, but a program that asks for JSON is told the address and not sent there.</summary>
    public static CommandResult GoToCreated(string id, string url) =>
        new()
        {
            Location = url,
            Events = [DatastarEvent.Redirect(url)],
            Created = new CreatedPage(id, url),
        };

    public Task ExecuteAsync(HttpContext http)
    {
        var isPagesRepeat = IsRepeat && http.Request.IsDatastar();
        if (Problem is not null && !isPagesRepeat)
        {
            return Problem.ExecuteAsync(http);
        }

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
internal sealed record CreatedPage(string Id, string Url);
