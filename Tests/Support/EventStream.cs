using System.Collections.Concurrent;
using System.IO.Compression;
using System.Net;
using System.Net.ServerSentEvents;
using System.Text.RegularExpressions;

namespace Games.Tests.Support;

/// <summary>An open stream, read in the background by the framework's own SSE parser.</summary>
internal sealed class EventStream : IDisposable
{
    readonly ConcurrentQueue<string> events = [];
    readonly CancellationTokenSource closed = new();
    int seen;

    public EventStream(HttpResponseMessage response)
    {
        Response = response;
        Ended = Read();
    }

    public HttpResponseMessage Response { get; }
    public Task Ended { get; }
    public string[] Events => [.. events];

    /// <summary>The text of each chat message so far.</summary>
    public string[] Messages => [.. Events.SelectMany(MessagesIn)];

    public static IEnumerable<string> MessagesIn(string html) => Regex.Matches(html, "(?s)<p dir=\"auto\">(.*?)</p>").Select(found => found.Groups[1].Value);

    public static async Task<EventStream> Open(HttpClient http, string path, string? encoding = null, (string Name, string Value)? header = null)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        if (encoding is not null) request.Headers.Add("Accept-Encoding", encoding);
        if (header is var (name, value)) request.Headers.Add(name, value);
        var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        return new EventStream(response);
    }

    /// <summary>Waits for an event with this text, from the last one that was seen onwards, and gives it.</summary>
    public async Task<string> Sees(string text)
    {
        int Find() => Array.FindIndex(Events, seen, data => data.Contains(text));
        await Wait.Until(() => Ended.IsCompleted || Find() >= 0, $"an event with \"{text}\"");
        Assert.True(Find() >= 0, $"The stream ended without \"{text}\".");
        return Events[seen = Find()];
    }

    public void Dispose()
    {
        closed.Cancel();
        Response.Dispose();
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
        await foreach (var item in SseParser.Create(body).EnumerateAsync(closed.Token)) events.Enqueue(WebUtility.HtmlDecode(item.Data));
    }
}
