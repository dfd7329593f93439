using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc;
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
        var text = http.Features.Get<Text>() ?? TextOf(problem, http.Request);
        problem.Detail = text.English;
        metrics.Refusals.Add(1, new KeyValuePair<string, object?>("status", status));

        if (http.Request.IsDatastar())
        {
            problem.Extensions.TryGetValue("field", out var field);
            http.Response.Headers[DatastarHttp.RefusedHeader] = $"{status}";
            await http.Response.WriteEvents(EventFor(text.ToString(), BoxFor(http, field as string)));
        }
        else if (http.Request.WantsPage())
        {
            var page = ErrorPage?.Invoke(new Problem(status, text)).WithStatus(status);
            var answer = page ?? Results.Text(text.ToString(), statusCode: status);
            await answer.ExecuteAsync(http);
        }
        else
        {
            await http.Response.WriteAsJsonAsync(problem, options: null, "application/problem+json");
        }
    }

    /// <summary>The words for a problem that the framework has made.</summary>
    static Text TextOf(ProblemDetails problem, HttpRequest request) =>
        problem switch
        {
            { Detail: { } detail } => detail,
            { Status: 404 } => T("There is nothing at this address."),
            { Status: 405 } => T("This address does not take {method} requests.", request.Method),
            _ => problem.Title!,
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
