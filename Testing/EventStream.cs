using System.Collections.Concurrent;
using System.IO.Compression;
using System.Net;
using System.Net.ServerSentEvents;

namespace LivePages.Testing;

/// <summary>An open stream, read in the background by the framework's own SSE parser.</summary>
public sealed class EventStream : IDisposable
{
    readonly ConcurrentQueue<StreamEvent> events = [];
    readonly CancellationTokenSource closed = new();
    int lastSeen;

    /// <summary>Starts to read a response.</summary>
    public EventStream(HttpResponseMessage response)
    {
        Response = response;
        Ended = Read();
    }

    /// <summary>The response that it is read from.</summary>
    public HttpResponseMessage Response { get; }

    /// <summary>Completes when the server ends the stream.</summary>
    public Task Ended { get; }

    /// <summary>Every event so far.</summary>
    public StreamEvent[] Events => [.. events];

    /// <summary>Opens the stream at this path, which must answer 200.</summary>
    public static async Task<EventStream> Open(
        HttpClient http,
        string path,
        string? encoding = null,
        (string Name, string Value)? header = null
    )
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        if (encoding is not null)
        {
            request.Headers.Add("Accept-Encoding", encoding);
        }

        if (header is var (name, value))
        {
            request.Headers.Add(name, value);
        }

        var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        return new EventStream(response);
    }

    /// <summary>Waits for an event with these words.</summary>
    public Task<Html> Sees(string text) => Shows(one => one.Text.Contains(text), $"\"{text}\"");

    /// <summary>Waits for an event with this element, and with these words in it.</summary>
    public Task<Html> Shows(string selector, string text = "") =>
        Shows(one => one.Html.TextsOf(selector).Any(words => words.Contains(text)), $"{selector} \"{text}\"");

    /// <summary>Waits for such an event, from the last one that was seen onwards, and gives it.</summary>
    public async Task<StreamEvent> Gets(Predicate<StreamEvent> isWanted, string what)
    {
        int Find() => Array.FindIndex(Events, lastSeen, isWanted);

        await Wait.Until(() => Ended.IsCompleted || Find() >= 0, $"an event with {what}");
        lastSeen = Find();
        Assert.True(lastSeen >= 0, $"The stream ended without {what}.");
        return Events[lastSeen];
    }

    /// <summary>Checks that no event so far has these words, even in its markup.</summary>
    public void NeverSaw(string text) => Assert.DoesNotContain(events, one => one.Text.Contains(text));

    /// <inheritdoc/>
    public void Dispose()
    {
        closed.Cancel();
        Response.Dispose();
    }

    async Task<Html> Shows(Predicate<StreamEvent> isWanted, string what)
    {
        var found = await Gets(isWanted, what);
        return found.Html;
    }

    async Task Read()
    {
        var body = await Response.Content.ReadAsStreamAsync();
        body = Response.Content.Headers.ContentEncoding.SingleOrDefault() switch
        {
            "br" => new BrotliStream(body, CompressionMode.Decompress),
            "gzip" => new GZipStream(body, CompressionMode.Decompress),
            _ => body,
        };
        await foreach (var item in SseParser.Create(body).EnumerateAsync(closed.Token))
        {
            events.Enqueue(new StreamEvent(item.Data));
        }
    }
}
