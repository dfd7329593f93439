using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Games.Tests.Features;

/// <summary>Runs push-service.mjs.</summary>
internal sealed class PushService : IDisposable
{
    readonly ChildProcess process = new(Repository.Root, ["node", "Tests/Features/Optional/Push/push-service.mjs"]);
    readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false });

    public string Origin => process.Lines[0];
    public string[] Flags => ["--Push:Services", Origin];

    public static async Task<PushService> Start()
    {
        var service = new PushService();
        await service.process.Prints("http://");
        return service;
    }

    public async Task<PushedBrowser> NewBrowser()
    {
        var subscription = await http.GetFromJsonAsync<JsonNode>($"{Origin}/new");
        return new PushedBrowser(subscription!, http);
    }

    public async Task<PushedBrowser> Subscribe(Client player)
    {
        var browser = await NewBrowser();
        await player.Post("/push/subscriptions", browser.Subscription).Is(204);
        return browser;
    }

    public void Dispose()
    {
        process.Dispose();
        http.Dispose();
    }
}

internal sealed record PushedBrowser(JsonNode Subscription, HttpClient Http)
{
    public string Endpoint => (string)Subscription["endpoint"]!;

    public async Task<JsonNode[]> Pushes() => (await Http.GetFromJsonAsync<JsonNode[]>(Endpoint))!;

    public async Task<string[]> Bodies() => Array.ConvertAll(await Pushes(), push => (string)push["body"]!);

    /// <summary>Moves the site's clock until this many pushes have come, and gives the last.</summary>
    public async Task<JsonNode> Gets(int count, Site site)
    {
        await Wait.Until(async () =>
        {
            site.Advance(TimeSpan.FromMilliseconds(200));
            return (await Pushes()).Length >= count;
        });
        return (await Pushes())[count - 1];
    }

    /// <param name="status">0 never answers.</param>
    public Task AnswersNextWith(int status, object? headers = null) =>
        Http.PutAsJsonAsync(Endpoint, new { status, headers });
}
