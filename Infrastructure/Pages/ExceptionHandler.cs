using System.Data.Common;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.Data.Sqlite;

namespace LivePages;

/// <summary>Turns an exception into plain words and a reference. The details go only to the log.</summary>
internal sealed class ExceptionHandler(ILogger<ExceptionHandler> log) : IExceptionHandler
{
    public async ValueTask<bool> TryHandleAsync(
        HttpContext http,
        Exception exception,
        CancellationToken cancellationToken
    )
    {
        // The framework's words name the parameter that it could not bind.
        if (exception is BadHttpRequestException badRequest)
        {
            await new Problem(badRequest.StatusCode, badRequest.Message).ExecuteAsync(http);
            return true;
        }

        var reference = Values.NewId(8);
        log.LogError(
            exception,
            "Error {Reference} in {Method} {Path}",
            reference,
            http.Request.Method,
            http.Request.Path
        );

        // The framework has cleared the response and the endpoint. The cookie's player may have been stored, and the
        // endpoint says where a page shows this command's errors.
        await http.RestoreIssuedCookie();
        http.SetEndpoint(http.Features.Get<IExceptionHandlerFeature>()?.Endpoint);

        await ProblemFor(exception, reference).ExecuteAsync(http);
        return true;
    }

    static Problem ProblemFor(Exception exception, string reference)
    {
        if (exception is DamagedException damaged)
        {
            return new Problem(500, T("{explanation} Reference: {reference}", damaged.Explanation, reference));
        }
        if (exception is not StorageException storage || BreaksConstraint(storage))
        {
            return new Problem(500, T("Something went wrong on our side. Reference: {reference}", reference));
        }

        var text = storage.IsInDoubt
            ? T(
                "The database is not available, so this may or may not be stored. Try again in a moment. Reference: {reference}",
                reference
            )
            : T(
                "The database is not available, so nothing was changed. Try again in a moment. Reference: {reference}",
                reference
            );
        return new Problem(503, text);
    }

    // That is a bug, and trying again would not help.
    static bool BreaksConstraint(StorageException error) =>
        error.InnerException
            is SqliteException { SqliteErrorCode: SQLitePCL.raw.SQLITE_CONSTRAINT }
                or DbException { SqlState: ['2', '3', ..] };
}
