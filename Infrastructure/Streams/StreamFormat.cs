using Games.Infrastructure.Datastar;

namespace Games.Infrastructure.Streams;

/// <summary>What a stream is made of.</summary>
/// <param name="KeepAlive">A frame that says nothing.</param>
internal sealed record StreamFormat(string ContentType, Frame KeepAlive)
{
    // Datastar reports every event to the page but no comment, and the page's watchdog needs to hear the keep-alive.
    public static readonly StreamFormat Page = new("text/event-stream", new Frame(DatastarEvent.PatchSignals("{}")));

    public static readonly StreamFormat JsonLines = new("application/x-ndjson", new Frame("\n"u8.ToArray()));

    public bool IsAskedFor(HttpRequest request) =>
        request.Headers.Accept.ToString().Contains(ContentType, StringComparison.OrdinalIgnoreCase);
}
