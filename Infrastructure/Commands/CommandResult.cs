using Games.Infrastructure.Datastar;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Games.Infrastructure.Commands;

/// <summary>
/// A command's answer: events for a Datastar page and a plain status for anyone else, or a <see cref="Problem"/>.
/// </summary>
internal sealed class CommandResult : IResult
{
    byte[][] Events { get; init; } = [];
    string? Location { get; init; }
    Problem? Problem { get; init; }

    public static implicit operator CommandResult(Problem problem) => new() { Problem = problem };

    /// <param name="events">
    /// What a Datastar page is sent. The command's effect comes down the page's stream, not here.
    /// </param>
    public static CommandResult Done(params byte[][] events) => new() { Events = events };

    public static CommandResult GoTo(string url) => new() { Location = url, Events = [DatastarEvent.Redirect(url)] };

    public Task ExecuteAsync(HttpContext http)
    {
        if (Problem is not null)
        {
            return Problem.ExecuteAsync(http);
        }

        if (http.Request.IsDatastar())
        {
            return http.Response.WriteEvents(Events);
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
