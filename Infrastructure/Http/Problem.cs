using RazorSlices;

namespace LivePages;

/// <summary>
/// The one shape of every refusal and error. An <see cref="IProblemDetailsWriter"/> shows it as a toast, a page or
/// JSON.
/// </summary>
/// <param name="Text">A sentence for the user, which names the cause.</param>
/// <param name="Field">The field that was wrong, so that a page can show the words beside it.</param>
public sealed record Problem(int Status, Text Text, string? Field = null) : IResult
{
    /// <summary>The request needed a session, and has none.</summary>
    public static readonly Problem NoSession = new(
        401,
        T("You have no session, or it has ended. Log in or reload the page.")
    );

    /// <summary>The words in English, as a script is given them.</summary>
    public string Detail => Text.English;

    /// <summary>When it is worth trying again.</summary>
    public TimeSpan? RetryAfter { get; init; }

    /// <summary>What a browser is shown in place of the plain error page, such as the form that it sent.</summary>
    public RazorSlice? Page { get; init; }

    /// <summary>A 400 that names its field.</summary>
    public static Problem BadField(string field, Text detail) => new(StatusCodes.Status400BadRequest, detail, field);

    /// <summary>A 400 for a field that is no whole number in its range.</summary>
    public static Problem BadNumber(string field, long min, long max) =>
        BadField(field, T("{field} must be a whole number from {min} to {max}.", field, min, max));

    /// <summary>A 400 for a number that was left out.</summary>
    public static Problem MissingNumber(string field, long min, long max) =>
        BadField(field, T("{field} is missing; it is a whole number from {min} to {max}.", field, min, max));

    /// <summary>A 400 for a field that is none of its few values.</summary>
    public static Problem BadChoice(string field, IEnumerable<string> values) =>
        values.ToArray() switch
        {
            [var only] => BadField(field, T("{field} must be {value}.", field, only)),
            var all => BadField(
                field,
                T("{field} must be {values} or {last}.", field, string.Join(", ", all[..^1]), all[^1])
            ),
        };

    /// <summary>A 429.</summary>
    public static Problem TooMany(Text detail, TimeSpan retryAfter) =>
        new(StatusCodes.Status429TooManyRequests, detail) { RetryAfter = retryAfter };

    /// <inheritdoc/>
    public Task ExecuteAsync(HttpContext httpContext) => Write(httpContext);

    Task Write(HttpContext http)
    {
        if (RetryAfter is { } wait)
        {
            var seconds = Math.Max(1, (int)Math.Ceiling(wait.TotalSeconds));
            http.Response.Headers.RetryAfter = $"{seconds}";
        }
        if (Page is not null && http.Request.WantsPage() && !http.Request.IsDatastar())
        {
            IResult page = Page.WithStatus(Status);
            return page.ExecuteAsync(http);
        }

        // The framework passes only the English words to the writer, which finds their translation here.
        http.Features.Set(Text);
        var extensions = Field is null ? null : new Dictionary<string, object?> { ["field"] = Field };
        return TypedResults.Problem(Detail, statusCode: Status, extensions: extensions).ExecuteAsync(http);
    }
}
