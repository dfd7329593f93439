using System.Text.Json.Nodes;

namespace LivePages.Testing;

/// <summary>A response, with its body.</summary>
public sealed record Answer(HttpResponseMessage Response, string Body)
{
    /// <summary>The status code.</summary>
    public int Status => (int)Response.StatusCode;

    /// <summary>Where it leads. It must be a 303.</summary>
    public string Location => Is(303).Response.Headers.Location!.OriginalString;

    /// <summary>The body as a page.</summary>
    public Html Page => field ??= new Html(Body);

    /// <summary>What Datastar is told to do.</summary>
    public StreamEvent Event => StreamEvent.Parse(Body);

    /// <summary>The body as JSON.</summary>
    public JsonNode Json => JsonNode.Parse(Body)!;

    /// <summary>A header's value, or null.</summary>
    public string? Header(string name)
    {
        var found = Response
            .Headers.Concat(Response.Content.Headers)
            .FirstOrDefault(header => header.Key.Equals(name, StringComparison.OrdinalIgnoreCase));
        return found.Value is null ? null : string.Join(", ", found.Value);
    }

    /// <summary>Checks the status.</summary>
    public Answer Is(int status)
    {
        var path = Response.RequestMessage?.RequestUri?.PathAndQuery;
        Assert.True(Status == status, $"Expected {status} from {path}, got {Status}: {Body}");
        return this;
    }

    /// <summary>Checks that it is a problem with this status, whose detail has these words.</summary>
    public Answer IsRefused(int status, string cause)
    {
        Is(status);
        Assert.Equal("application/problem+json", Response.Content.Headers.ContentType?.MediaType);
        Assert.Contains(cause, (string?)Json["detail"]);
        return this;
    }
}

/// <summary>Lets a test send a request and check its answer in one statement.</summary>
public static class PendingAnswers
{
    /// <summary>Checks the status.</summary>
    public static async Task<Answer> Is(this Task<Answer> answer, int status) => (await answer).Is(status);

    /// <summary>Checks that it is a problem with this status, whose detail has these words.</summary>
    public static async Task<Answer> IsRefused(this Task<Answer> answer, int status, string cause) =>
        (await answer).IsRefused(status, cause);

    /// <summary>The status code.</summary>
    public static async Task<int> Status(this Task<Answer> answer) => (await answer).Status;

    /// <summary>Where it leads. It must be a 303.</summary>
    public static async Task<string> Location(this Task<Answer> answer) => (await answer).Location;
}
