using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace Games.Tests.Support;

/// <summary>An open stream of JSON lines, read in the background.</summary>
internal sealed class JsonStream : IDisposable
{
    readonly ConcurrentQueue<string> lines = [];
    readonly HttpResponseMessage response;
    readonly CancellationTokenSource closed = new();
    int lastSeen;

    JsonStream(HttpResponseMessage response)
    {
        this.response = response;
        Ended = Read();
    }

    public Task Ended { get; }

    /// <summary>With the empty ones that keep it alive.</summary>
    public string[] Lines => [.. lines];

    public static async Task<JsonStream> Open(HttpClient http, string path)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        request.Headers.Add("Accept", "application/x-ndjson");
        var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        Assert.Equal("application/x-ndjson", response.Content.Headers.ContentType?.MediaType);
        return new JsonStream(response);
    }

    /// <summary>Waits for a line with this text, from the last one that was seen onwards.</summary>
    public async Task<JsonNode> Gets(string text)
    {
        int Find() => Array.FindIndex(Lines, lastSeen, line => line.Contains(text));
        await Wait.Until(() => Find() >= 0 || Ended.IsFaulted, $"a line with {text}");
        if (Find() < 0)
        {
            await Ended;
        }

        lastSeen = Find();
        return JsonNode.Parse(Lines[lastSeen])!;
    }

    public void Dispose()
    {
        closed.Cancel();
        response.Dispose();
    }

    async Task Read()
    {
        using var body = new StreamReader(await response.Content.ReadAsStreamAsync());
        var line = await body.ReadLineAsync(closed.Token);
        while (line is not null)
        {
            await ApiContract.Check(response, line);
            lines.Enqueue(line);
            line = await body.ReadLineAsync(closed.Token);
        }
    }
}
