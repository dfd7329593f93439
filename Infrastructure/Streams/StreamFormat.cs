using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace LivePages;

/// <summary>What a stream is made of.</summary>
/// <param name="KeepAlive">A frame that says nothing.</param>
internal sealed record StreamFormat(string ContentType, Frame KeepAlive)
{
    // Datastar reports every event to the page but no comment, and the page's watchdog needs to hear the keep-alive.
    public static readonly StreamFormat Page = new("text/event-stream", new Frame(DatastarEvent.PatchSignals("{}")));

    public static readonly StreamFormat JsonLines = new("application/x-ndjson", new Frame("\n"u8.ToArray()));

    // These are the options that the framework writes an export with, but enums are words, as in a command.
    public static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static byte[] JsonLineOf(object? value) => [.. JsonSerializer.SerializeToUtf8Bytes(value, Json), (byte)'\n'];

    public bool IsAskedFor(HttpRequest request) =>
        request.Headers.Accept.ToString().Contains(ContentType, StringComparison.OrdinalIgnoreCase);
}
