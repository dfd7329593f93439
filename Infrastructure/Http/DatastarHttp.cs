using System.Text.Json;

namespace LivePages;

internal static class DatastarHttp
{
    public const int MaxJsonDepth = 16;

    /// <summary>A page's command is answered with 200 and events even if it is refused, so this says that it was.</summary>
    public const string RefusedHeader = "Command-Refused";

    static readonly JsonSerializerOptions Json = new() { MaxDepth = MaxJsonDepth };

    /// <summary>
    /// A GET carries its signals in the query, and anything else in its body. Null when there are none.
    /// </summary>
    /// <exception cref="JsonException">They are not JSON, or nest too deep.</exception>
    public static async Task<JsonElement?> ReadSignalsAsync(this HttpRequest request)
    {
        if (HttpMethods.IsGet(request.Method))
        {
            return request.Query["datastar"] is [{ } json] ? JsonSerializer.Deserialize<JsonElement>(json, Json) : null;
        }

        var start = await request.BodyReader.ReadAsync();
        var isEmpty = start.Buffer.IsEmpty;
        request.BodyReader.AdvanceTo(start.Buffer.Start);
        if (isEmpty)
        {
            return null;
        }

        return await JsonSerializer.DeserializeAsync<JsonElement>(request.BodyReader, Json);
    }

    public static void StartEventStream(this HttpResponse response, string contentType = "text/event-stream")
    {
        response.StatusCode = StatusCodes.Status200OK;
        response.ContentType = contentType;
        response.Headers.CacheControl = "no-store, no-transform";
        // Tells nginx not to hold events back.
        response.Headers["X-Accel-Buffering"] = "no";
    }

    /// <summary>Answers with a few events and ends the response.</summary>
    public static async Task WriteEvents(this HttpResponse response, params byte[][] events)
    {
        response.StartEventStream();
        response.HttpContext.Features.Set(new WrittenEvents(events));
        foreach (var bytes in events)
        {
            await response.BodyWriter.WriteAsync(bytes);
        }
    }
}

/// <summary>The events that a command was answered with.</summary>
internal sealed record WrittenEvents(byte[][] Events);
