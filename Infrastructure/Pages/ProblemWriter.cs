using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.WebUtilities;
using RazorSlices;

namespace LivePages;

/// <summary>
/// Shows every refusal and error in the way that its caller can use: a toast, a page, or problem+json.
/// </summary>
internal sealed class ProblemWriter(HtmlEncoder encoder, Metrics metrics) : IProblemDetailsWriter
{
    /// <summary>The app's page for an error. Without one, a browser is shown the plain words.</summary>
    public Func<Problem, RazorSlice>? ErrorPage { get; set; }

    public bool CanWrite(ProblemDetailsContext context) => true;

    public async ValueTask WriteAsync(ProblemDetailsContext context)
    {
        var http = context.HttpContext;
        var problem = context.ProblemDetails;
        var status = problem.Status ?? http.Response.StatusCode;
        problem.Status = status;
        problem.Title ??= ReasonPhrases.GetReasonPhrase(status);
        problem.Detail ??= DefaultDetail(http.Request, status) ?? problem.Title;
        metrics.Refusals.Add(1, new KeyValuePair<string, object?>("status", status));

        if (http.Request.IsDatastar())
        {
            problem.Extensions.TryGetValue("field", out var field);
            http.Response.Headers[DatastarHttp.RefusedHeader] = $"{status}";
            await http.Response.WriteEvents(EventFor(problem.Detail, BoxFor(http, field as string)));
        }
        else if (http.Request.WantsPage())
        {
            var page = ErrorPage?.Invoke(new Problem(status, problem.Detail)).WithStatus(status);
            var answer = page ?? Results.Text(problem.Detail, statusCode: status);
            await answer.ExecuteAsync(http);
        }
        else
        {
            await http.Response.WriteAsJsonAsync(problem, options: null, "application/problem+json");
        }
    }

    static string? DefaultDetail(HttpRequest request, int status) =>
        status switch
        {
            404 => "There is nothing at this address.",
            405 => $"This address does not take {request.Method} requests.",
            _ => null,
        };

    /// <summary>
    /// The field whose box has a place for this error, if any has. The nickname's box has one on every page.
    /// </summary>
    static string? BoxFor(HttpContext http, string? field)
    {
        if (http.GetEndpoint()?.Metadata.GetMetadata<ErrorBox>() is { } box)
        {
            return box.Field;
        }

        return field == "nickname" ? field : null;
    }

    byte[] EventFor(string detail, string? box)
    {
        // The place beside a box shows the Datastar signal "_<field>Error".
        if (box is not null)
        {
            return DatastarEvent.PatchSignals(new Dictionary<string, string> { [$"_{box}Error"] = detail });
        }

        var toast = new Alert(AlertLevel.Error, detail).ToToast(encoder);
        return DatastarEvent.PatchElements(Encoding.UTF8.GetBytes(toast), "#toasts", ElementPatchMode.Append);
    }
}
