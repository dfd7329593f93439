using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Games.Tests.Support;

/// <summary>
/// Someone with a Chromium profile of their own. They visit <c>http://games.test</c>, because <c>localhost</c> would
/// hide everything that a browser withholds from plain HTTP. A script error or a broken policy fails the test.
/// </summary>
internal sealed class Person(IBrowserContext context, string name) : IAsyncDisposable
{
    static readonly Lazy<Task<IBrowser>> Chromium = new(Launch);
    readonly ConcurrentQueue<string> faults = [];
    readonly ConcurrentDictionary<IRequest, bool> navigations = [];

    public IBrowserContext Context => context;
    public IPage Page { get; private set; } = null!;

    public static async Task<Person> Arrive(
        IServer server,
        string name,
        string path = "/",
        BrowserNewContextOptions? options = null
    )
    {
        options ??= new();
        options.BaseURL ??= $"http://games.test:{server.Url.Port}";
        var browser = await Chromium.Value;
        var person = new Person(await browser.NewContextAsync(options), name);
        person.Context.SetDefaultTimeout((float)Wait.Patience.TotalMilliseconds);
        person.Context.WebError += (_, error) =>
        {
            // Chromium reports a page transition that it chose to skip as if a script had failed.
            if (!error.Error.Contains("Transition was"))
            {
                person.faults.Enqueue(error.Error);
            }
        };
        person.Context.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy"))
            {
                person.faults.Enqueue(message.Text);
            }
        };
        person.FollowNavigations();
        person.Page = await person.OpenTab(path);
        return person;
    }

    /// <summary>A browser treats this address as it does HTTPS, so it has service workers and passkeys there.</summary>
    public static BrowserNewContextOptions OnLocalhost(IServer server) =>
        new() { BaseURL = $"http://localhost:{server.Url.Port}" };

    public static BrowserNewContextOptions Phone(int width = 360, int height = 640) =>
        new()
        {
            ViewportSize = new() { Width = width, Height = height },
            HasTouch = true,
            IsMobile = true,
        };

    public async Task<IPage> OpenTab(string path)
    {
        var page = await context.NewPageAsync();
        await page.GotoAsync(path);
        return page;
    }

    /// <summary>From the lobby to a new game, whose path it gives.</summary>
    public async Task<string> StartGame()
    {
        await EnterNickname();
        await Page.WaitForURLAsync(url => new Uri(url).Segments.Length > 2);
        await Page.IsLive();
        return new Uri(Page.Url).AbsolutePath;
    }

    public async Task Join()
    {
        await EnterNickname();
        await Page.Locator("#join").IsHidden();
    }

    public ILocator Find(string selector) => Page.Locator(selector);

    public Task Drop(int column) => Page.ClickAsync($"#column-{column}");

    public async Task Resign()
    {
        await Presses("Resign");
        await Presses("Yes, resign");
    }

    public async Task Say(string text)
    {
        await Page.FillAsync("#chat-box", text);
        await Page.PressAsync("#chat-box", "Enter");
    }

    public Task Sees(string text) => Page.Locator("body").Says(text);

    public Task Presses(string button) =>
        Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    public async ValueTask DisposeAsync()
    {
        // Chromium may never close a context in which a page is being replaced.
        await Wait.Until(() => navigations.Keys.All(request => request.Frame.Page.IsClosed), "navigations to end");
        await context.CloseAsync().WaitAsync(Wait.Patience);
        Assert.True(faults.IsEmpty, string.Join('\n', faults));
    }

    void FollowNavigations()
    {
        context.Request += (_, request) =>
        {
            if (request.IsNavigationRequest)
            {
                navigations[request] = true;
            }
        };
        context.RequestFinished += (_, request) => navigations.TryRemove(request, out var _);
        context.RequestFailed += (_, request) => navigations.TryRemove(request, out var _);
    }

    async Task EnterNickname()
    {
        await Page.IsLive();
        var box = Page.Locator("main input[name=nickname]:visible").First;
        await box.FillAsync(name);
        await box.PressAsync("Enter");
    }

    static async Task<IBrowser> Launch()
    {
        Assertions.SetDefaultExpectTimeout((float)Wait.Patience.TotalMilliseconds);
        var folders = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [];
        var onPath = folders.Select(folder => Path.Combine(folder, "chromium"));
        var installed = Repository.Tool("chromium") ?? onPath.FirstOrDefault(File.Exists);
        if (installed is null)
        {
            Assert.Equal(0, Microsoft.Playwright.Program.Main(["install", "chromium"]));
        }

        const string onlyThisMachine =
            "MAP games.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost";
        var playwright = await Playwright.CreateAsync();
        return await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = installed,
                Args = [$"--host-resolver-rules={onlyThisMachine}", "--no-proxy-server"],
            }
        );
    }
}
