using Games.Db;
using Games.Infrastructure.Commands;

namespace Games.Infrastructure.Guards;

/// <summary>Turns an exception into plain words and a reference. The details go only to the log.</summary>
internal static class Failures
{
    public static void UseFailures(this WebApplication app) => app.Use(async (http, next) =>
    {
        try
        {
            await next(http);
        }
        catch (Exception error) when (!http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
        {
            var reference = Values.NewId(8);
            app.Logger.LogError(error, "Error {Reference} in {Method} {Path}", reference, http.Request.Method, http.Request.Path);

            // A cookie that was issued stays: its player may have been stored.
            var cookies = http.Response.Headers.SetCookie;
            http.Response.Clear();
            http.Response.Headers.SetCookie = cookies;
            await (error is StorageException { IsInDoubt: var isInDoubt }
                ? Reply.Problem(503, $"The database is not available, so {(isInDoubt ? "this may or may not be stored" : "nothing was changed")}. Try again in a moment. Reference: {reference}")
                : Reply.Problem(500, $"Something went wrong on our side. Reference: {reference}")).ExecuteAsync(http);
        }
    });
}
