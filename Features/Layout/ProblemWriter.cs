using System.Diagnostics.Metrics;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Datastar;
using Games.Infrastructure.Streams;
using Microsoft.AspNetCore.WebUtilities;

namespace Games.Features.Layout;

/// <summary>Endpoint metadata: a page shows all of this command's problems beside this field's box.</summary>
internal sealed record ErrorBox(string Field);

/// <summary>
/// Shows every refusal and error in the way that its caller can use: a toast, a page, or problem+json.
/// </summary>
internal sealed class ProblemWriter(Templates templates) : IProblemDetailsWriter
{
    static readonly Counter<long> Refused = new Meter("Games.Features").CreateCounter<long>(
        "games.refusals",
        "{request}"
    );

    public bool CanWrite(ProblemDetailsContext context) => true;

    public async ValueTask WriteAsync(ProblemDetailsContext context)
    {
        var http = context.HttpContext;
        var problem = context.ProblemDetails;
        var status = problem.Status ?? http.Response.StatusCode;
        problem.Status = status;
        problem.Title ??= ReasonPhrases.GetReasonPhrase(status);
        problem.Detail ??= DefaultDetail(http.Request, status) ?? problem.Title;
        Refused.Add(1, new KeyValuePair<string, object?>("status", status));

        if (http.Request.IsDatastar())
        {
            problem.Extensions.TryGetValue("field", out var field);
            await http.Response.WriteEvents(EventFor(problem.Detail, BoxFor(http, field as string)));
        }
        else if (http.Request.WantsPage())
        {
            IResult page = ErrorPage.Create(new ErrorView(status, problem.Detail)).WithStatus(status);
            await page.ExecuteAsync(http);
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

        var toast = templates.Render(Toast.Create(new AlertView(AlertLevel.Error, detail)));
        return DatastarEvent.PatchElements(toast, DatastarEvent.AppendTo("#toasts"));
    }
}
