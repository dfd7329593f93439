using System.Net;
using System.Net.Http.Json;

namespace LivePages.Testing;

/// <summary>One person's script: real HTTP with a cookie jar of its own. It follows no redirect.</summary>
public class Client : IDisposable
{
    /// <summary>Someone who has not been to the site yet.</summary>
    public Client(IServer server)
    {
        var handler = new SocketsHttpHandler { CookieContainer = Cookies, AllowAutoRedirect = false };
        Http = new HttpClient(handler) { BaseAddress = server.Url, Timeout = Wait.Patience };
    }

    /// <summary>For requests that the methods here do not cover.</summary>
    public HttpClient Http { get; }

    /// <summary>The cookie jar.</summary>
    public CookieContainer Cookies { get; } = new();

    /// <summary>Sends a GET.</summary>
    public Task<Answer> Get(string path) => Send(HttpMethod.Get, path);

    /// <summary>Sends a POST, with an object's properties as JSON.</summary>
    public Task<Answer> Post(string path, object? fields = null) =>
        Send(HttpMethod.Post, path, fields is null ? null : JsonContent.Create(fields));

    /// <summary>Sends a POST, as a plain form does.</summary>
    public Task<Answer> Form(string path, params (string Name, string Value)[] fields)
    {
        var pairs = fields.Select(field => KeyValuePair.Create(field.Name, field.Value));
        return Send(HttpMethod.Post, path, new FormUrlEncodedContent(pairs));
    }

    /// <summary>Sends a DELETE.</summary>
    public Task<Answer> Delete(string path) => Send(HttpMethod.Delete, path);

    /// <summary>Sends any request, and reads the whole answer.</summary>
    public virtual async Task<Answer> Send(
        HttpMethod method,
        string path,
        HttpContent? content = null,
        params (string Name, string Value)[] headers
    )
    {
        using var request = new HttpRequestMessage(method, path) { Content = content };
        foreach (var (name, value) in headers)
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        var response = await Http.SendAsync(request);
        var body = await response.Content.ReadAsStringAsync();
        return new Answer(response, body);
    }

    /// <summary>Loads a page, which must be there.</summary>
    public async Task<Html> Open(string path)
    {
        var answer = await Get(path).Is(200);
        return answer.Page;
    }

    /// <summary>Loads a page, and checks that it has each of these texts.</summary>
    public async Task Finds(string path, params string[] texts)
    {
        var page = await Open(path);
        Assert.All(texts, text => Assert.Contains(text, page.Text));
    }

    /// <summary>Opens the stream of the page at this path, as its browser would.</summary>
    /// <param name="encoding">Such as <c>br</c> or <c>gzip</c>.</param>
    public Task<EventStream> Watch(string path, string? encoding = null) =>
        EventStream.Open(Http, $"{path}/events", encoding);

    /// <inheritdoc/>
    public void Dispose()
    {
        Http.Dispose();
        GC.SuppressFinalize(this);
    }
}
