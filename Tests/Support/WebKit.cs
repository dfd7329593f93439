using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Games.Tests.Support;

/// <summary>Someone with a WebKit of their own, driven by the W3C WebDriver protocol.</summary>
internal sealed class WebKit : IAsyncDisposable
{
    const string EnterKey = "\uE007";

    readonly ChildProcess driver;
    readonly HttpClient http;
    readonly IServer server;
    string session = "session";

    WebKit(IServer server)
    {
        var port = Ports.Free();
        this.server = server;
        driver = new ChildProcess(".", [Path.Combine(Repository.Root, "scripts", "webkit"), $"{port}"]);
        http = new HttpClient { BaseAddress = new Uri($"http://127.0.0.1:{port}"), Timeout = Wait.Patience };
    }

    public static async Task<WebKit> Arrive(IServer server, string path)
    {
        Assert.SkipWhen(Repository.Tool("webkit") is null, "WebKit is not installed. Run ./task test:webkit.");
        var browser = new WebKit(server);
        try
        {
            await browser.StartSession();
            await browser.GoTo(path);
            return browser;
        }
        catch
        {
            browser.driver.Dispose();
            throw;
        }
    }

    public async Task GoTo(string path)
    {
        await Post("/url", new { url = new Uri(server.Url, path) });
        await Finds("live-stream[live]");
    }

    public Task<JsonNode?> Run(string script, params object[] args) => Post("/execute/sync", new { script, args });

    public async Task<bool> Has(string selector, string text = "")
    {
        const string script = """
            const [selector, text] = arguments;
            return [...document.querySelectorAll(selector)].some(found => found.textContent.includes(text));
            """;
        var answer = await Run(script, selector, text);
        return (bool)answer!;
    }

    public Task Finds(string selector, string text = "") => Wait.Until(() => Has(selector, text), $"{selector} {text}");

    public async Task Click(string selector) => await Post($"{await Element(selector)}/click", new { });

    public async Task Enter(string selector, string text) =>
        await Post($"{await Element(selector)}/value", new { text = text + EnterKey });

    public async Task PressKey(string value)
    {
        object[] actions = [new { type = "keyDown", value }, new { type = "keyUp", value }];
        await Post(
            "/actions",
            new
            {
                actions = new[]
                {
                    new
                    {
                        type = "key",
                        id = "keys",
                        actions,
                    },
                },
            }
        );
    }

    public async ValueTask DisposeAsync()
    {
        await Record.ExceptionAsync(() => http.DeleteAsync(session));
        driver.Dispose();
        http.Dispose();
    }

    async Task StartSession()
    {
        await Wait.Until(async () => await Record.ExceptionAsync(() => http.GetAsync("status")) is null);
        var created = await Post("", new { capabilities = new { } });
        session = $"session/{created!["sessionId"]}";
    }

    async Task<string> Element(string selector)
    {
        await Finds(selector);
        var found = await Post("/element", new { @using = "css selector", value = selector });
        return $"/element/{found!.AsObject().Single().Value}";
    }

    async Task<JsonNode?> Post(string command, object body)
    {
        // The driver does not read a body that comes in chunks, as JsonContent's does.
        using var content = new StringContent(JsonSerializer.Serialize(body), Encoding.UTF8, "application/json");
        using var response = await http.PostAsync(session + command, content);
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, $"{command}: {text}\n{driver.Output}");
        return JsonNode.Parse(text)!["value"];
    }
}
