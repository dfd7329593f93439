using Games.Infrastructure.Datastar;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Games.Infrastructure.Commands;

/// <summary>A command's answer: events for a Datastar page, and a plain status for anyone else.</summary>
internal sealed class Reply(string? location, params byte[][] events) : IResult
{
    public static IResult Done(params byte[][] events) => new Reply(null, events);

    public static IResult GoTo(string url) => new Reply(url, DatastarEvent.Redirect(url));


    public Task ExecuteAsync(HttpContext http)
    {
        if (http.Request.IsDatastar()) return http.Response.WriteEvents(events);

        // A browser without JavaScript has no stream to show it the result, so it loads its page again.
        var to = location ?? (http.Request.WantsPage() ? PageThatSent(http.Request) : null);
        http.Response.StatusCode = to is null ? StatusCodes.Status204NoContent : StatusCodes.Status303SeeOther;
        http.Response.Headers.Location = to;
        return Task.CompletedTask;
    }

    static string? PageThatSent(HttpRequest request) =>
        request.GetTypedHeaders().Referer is { IsAbsoluteUri: true } page && RedirectHttpResult.IsLocalUrl(page.PathAndQuery) ? page.PathAndQuery : null;
}
