using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Games.Tests.Support;

/// <summary>One person's script: real HTTP with a cookie jar of its own.</summary>
internal sealed class Client : IDisposable
{
    public const string Password = "four in a row";

    public Client(IServer server, string name = "visitor")
    {
        Name = name;
        Http = new HttpClient(new SocketsHttpHandler { CookieContainer = Cookies, AllowAutoRedirect = false }) { BaseAddress = server.Url, Timeout = Wait.Patience };
    }

    public string Name { get; }
    public HttpClient Http { get; }
    public CookieContainer Cookies { get; } = new();

    public Task<Answer> Get(string path) => Send(HttpMethod.Get, path);

    public Task<Answer> Post(string path, object? fields = null) => Send(HttpMethod.Post, path, fields is null ? null : JsonContent.Create(fields));

    public Task<Answer> Form(string path, params (string Name, string Value)[] fields) =>
        Send(HttpMethod.Post, path, new FormUrlEncodedContent(fields.Select(field => KeyValuePair.Create(field.Name, field.Value))));

    public Task<Answer> Delete(string path) => Send(HttpMethod.Delete, path);

    public async Task<Answer> Send(HttpMethod method, string path, HttpContent? content = null, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(method, path) { Content = content };
        foreach (var (name, value) in headers) request.Headers.TryAddWithoutValidation(name, value);
        var response = await Http.SendAsync(request);
        return new Answer(response, await response.Content.ReadAsStringAsync());
    }

    /// <summary>Makes a game and gives its path.</summary>
    public async Task<string> Create(string route = "/games") => (await Post(route, new { nickname = Name })).Location;

    public async Task Join(string game) => (await Post($"{game}/join", new { nickname = Name })).Is(204);

    public Task<Answer> Register(string? username = null, string password = Password) =>
        Form("/register", ("username", username ?? Name), ("password", password), ("confirm", password));

    public Task<Answer> LogIn(string? username = null, string password = Password) => Form("/login", ("username", username ?? Name), ("password", password));

    public async Task<bool> IsLoggedIn() => (await Get("/account")).Status == 200;

    /// <summary>Someone who has stolen the cookies that this client has now.</summary>
    public Client Thief()
    {
        var thief = new Client(new Address(Http.BaseAddress!));
        foreach (var cookie in Cookies.GetAllCookies().ToList()) thief.Cookies.Add(Http.BaseAddress!, new Cookie(cookie.Name, cookie.Value, "/"));
        return thief;
    }

    public async Task Say(string place, string chatMsg, string? chatId = null) => (await Post($"{place}/chat", new { chatMsg, chatId, nickname = Name })).Is(204);

    /// <summary>The text of each chat message on a page.</summary>
    public async Task<string[]> Reads(string path) => [.. EventStream.MessagesIn((await Get(path)).Is(200).Text)];

    public async Task Drop(string game, int column) => (await Post($"{game}/drop?col={column}")).Is(204);

    public async Task<JsonNode> Export(string game, string query = "") => JsonNode.Parse((await Get($"{game}/export{query}")).Is(200).Body)!;

    public Task<EventStream> Watch(string path, string? encoding = null) => EventStream.Open(Http, $"{path}/events", encoding);

    public void Dispose() => Http.Dispose();
}

internal sealed record Answer(HttpResponseMessage Response, string Body)
{
    public int Status => (int)Response.StatusCode;

    public string Location => Is(303).Response.Headers.Location!.OriginalString;

    /// <summary>The body as a reader would see its text.</summary>
    public string Text => WebUtility.HtmlDecode(Body);

    public string? Header(string name) =>
        Response.Headers.TryGetValues(name, out var values) || Response.Content.Headers.TryGetValues(name, out values) ? string.Join(", ", values) : null;

    public Answer Is(int status)
    {
        Assert.True(Status == status, $"Expected {status} from {Response.RequestMessage?.RequestUri?.PathAndQuery}, got {Status}: {Body}");
        return this;
    }

    public void IsRefused(int status, string cause)
    {
        Assert.Equal("application/problem+json", Is(status).Response.Content.Headers.ContentType?.MediaType);
        Assert.Contains(cause, (string?)JsonNode.Parse(Body)!["detail"]);
    }
}
