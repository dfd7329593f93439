using System.Text.Json.Nodes;

namespace Games.Tests.Support;

internal sealed record Answer(HttpResponseMessage Response, string Body)
{
    public int Status => (int)Response.StatusCode;

    public string Location => Is(303).Response.Headers.Location!.OriginalString;

    public Html Page => field ??= new Html(Body);

    /// <summary>What Datastar is told to do.</summary>
    public StreamEvent Event => StreamEvent.Parse(Body);

    public JsonNode Json => JsonNode.Parse(Body)!;

    public string? Header(string name)
    {
        var found = Response
            .Headers.Concat(Response.Content.Headers)
            .FirstOrDefault(header => header.Key.Equals(name, StringComparison.OrdinalIgnoreCase));
        return found.Value is null ? null : string.Join(", ", found.Value);
    }

    public Answer Is(int status)
    {
        var path = Response.RequestMessage?.RequestUri?.PathAndQuery;
        Assert.True(Status == status, $"Expected {status} from {path}, got {Status}: {Body}");
        return this;
    }

    public Answer IsRefused(int status, string cause)
    {
        Is(status);
        Assert.Equal("application/problem+json", Response.Content.Headers.ContentType?.MediaType);
        Assert.Contains(cause, (string?)Json["detail"]);
        return this;
    }
}

/// <summary>Lets a test send a request and check its answer in one statement.</summary>
internal static class PendingAnswers
{
    public static async Task<Answer> Is(this Task<Answer> answer, int status) => (await answer).Is(status);

    public static async Task<Answer> IsRefused(this Task<Answer> answer, int status, string cause) =>
        (await answer).IsRefused(status, cause);

    public static async Task<int> Status(this Task<Answer> answer) => (await answer).Status;

    public static async Task<string> Location(this Task<Answer> answer) => (await answer).Location;
}
