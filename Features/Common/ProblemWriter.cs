using System.Diagnostics.Metrics;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Datastar;
using Games.Infrastructure.Streams;
using Microsoft.AspNetCore.WebUtilities;

namespace Games.Features.Common;

/// <summary>Endpoint metadata: a page shows all of this command's refusals beside this field's box.</summary>
internal sealed record ErrorBox(string Field);

/// <summary>Shows every refusal and error in the way that its caller can use: a toast, a page, or problem+json.</summary>
internal sealed class ProblemWriter(Templates templates) : IProblemDetailsWriter
{
    // The boxes that have a place for an error beside them, which shows the signal "_<field>Error".
    static readonly string[] Boxes = ["nickname", "chatMsg"];

    static readonly Counter<long> Refused = new Meter("Games.Features").CreateCounter<long>("games.refusals", "{request}");

    public bool CanWrite(ProblemDetailsContext context) => true;

    public async ValueTask WriteAsync(ProblemDetailsContext context)
    {
        var (http, problem) = (context.HttpContext, context.ProblemDetails);
        var status = problem.Status ??= http.Response.StatusCode;
        Refused.Add(1, new KeyValuePair<string, object?>("status", status));
        problem.Title ??= ReasonPhrases.GetReasonPhrase(status);
        problem.Detail ??= status switch
        {
            404 => "There is nothing at this address.",
            405 => $"This address does not take {http.Request.Method} requests.",
            _ => problem.Title,
        };

        if (http.Request.IsDatastar())
        {
            problem.Extensions.TryGetValue("field", out var field);
            field = http.GetEndpoint()?.Metadata.GetMetadata<ErrorBox>()?.Field ?? field;
            await http.Response.WriteEvents(Boxes.Contains(field)
                ? DatastarEvent.PatchSignals(new Dictionary<string, string> { [$"_{field}Error"] = problem.Detail })
                : DatastarEvent.PatchElements(templates.Render(Toast.Create(new(Level.Error, problem.Detail))), DatastarEvent.AppendTo("#toasts")));
        }
        else if (http.Request.WantsPage())
        {
            IResult page = ErrorPage.Create(new(status, problem.Detail)).WithStatus(status);
            await page.ExecuteAsync(http);
        }
        else
        {
            await http.Response.WriteAsJsonAsync(problem, options: null, "application/problem+json");
        }
    }
}
