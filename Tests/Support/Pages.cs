using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Games.Tests.Support;

/// <summary>Playwright's assertions, in the words that our tests use. Each waits until it holds.</summary>
internal static class Pages
{
    public static Task Says(this ILocator place, string text) =>
        Assertions.Expect(place).ToContainTextAsync(text, new() { UseInnerText = true });

    public static Task SayExactly(this ILocator places, IEnumerable<string> texts) =>
        Assertions.Expect(places).ToHaveTextAsync(texts);

    public static Task IsHidden(this ILocator place) => Assertions.Expect(place).ToBeHiddenAsync();

    public static Task IsShown(this ILocator place) => Assertions.Expect(place).ToBeVisibleAsync();

    public static Task IsInView(this ILocator place) => Assertions.Expect(place).ToBeInViewportAsync();

    public static Task IsWhollyInView(this ILocator place) =>
        Assertions.Expect(place).ToBeInViewportAsync(new() { Ratio = 1 });

    public static Task HasStyle(this ILocator place, string name, string value) =>
        Assertions.Expect(place).ToHaveCSSAsync(name, value);

    public static Task HasAttribute(this ILocator place, string name, string value) =>
        Assertions.Expect(place).ToHaveAttributeAsync(name, value);

    public static Task Number(this ILocator places, int count) => Assertions.Expect(places).ToHaveCountAsync(count);

    public static Task Holds(this ILocator box, string value) => Assertions.Expect(box).ToHaveValueAsync(value);

    public static Task IsLive(this IPage page) => page.Locator("live-stream[live]").Number(1);

    public static Task HasTitle(this IPage page, string title) => Assertions.Expect(page).ToHaveTitleAsync(title);

    /// <summary>Playwright keeps every page visible, so this tells the page what a browser would.</summary>
    public static Task SetHidden(this IPage page, bool hidden)
    {
        const string script = """
            hidden => {
              Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
              document.dispatchEvent(new Event("visibilitychange"));
            }
            """;
        return page.EvaluateAsync(script, hidden);
    }

    public static async Task Register(this IPage page, string name, string password = Client.Password)
    {
        await page.FillAsync("#username", name);
        await page.FillAsync("#password", password);
        await page.FillAsync("#confirm", password);
        await page.PressAsync("#confirm", "Enter");
    }

    /// <summary>Everything that matches is wholly on the screen, and no control among it is covered.</summary>
    public static async Task ShowsTogether(this IPage page, string selector)
    {
        const string script = """
            all => all.filter(one => one.checkVisibility()).flatMap(one => {
              const { left, top, right, bottom } = one.getBoundingClientRect();
              const isInView = left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
              const probes = [[left + 8, top + 8], [right - 8, bottom - 8], [(left + right) / 2, (top + bottom) / 2]];
              const isCovered = one.matches("button") && probes.some(at => !one.contains(document.elementFromPoint(...at)));
              return isInView && !isCovered ? [] : [one.outerHTML.slice(0, 80)];
            })
            """;
        await page.Locator("tap-cover").Number(0);
        var places = page.Locator(selector);
        Assert.NotEqual(0, await places.CountAsync());
        Assert.Empty(await places.EvaluateAllAsync<string[]>(script));
    }

    /// <summary>Passes axe's checks, and does not scroll sideways.</summary>
    public static async Task IsUsable(this IPage page)
    {
        await page.WaitForFunctionAsync("() => document.getAnimations().every(one => one.playState !== 'running')");
        var result = await page.RunAxe();
        var faults = result.Violations.SelectMany(found => found.Nodes.Select(node => $"{found.Id}: {node.Html}"));
        Assert.True(result.Violations.Length == 0, $"{page.Url}\n{string.Join('\n', faults)}");

        var fits = await page.EvalOnSelectorAsync<bool>("html", "html => html.scrollWidth <= html.clientWidth");
        Assert.True(fits, $"{page.Url} scrolls sideways");
    }

    /// <summary>One of a profile's figures for a game.</summary>
    public static string Figure(this Html profile, string term, string kind = "connect4")
    {
        var index = profile.TextsOf($"#figures-{kind} dt").ToList().IndexOf(term);
        return profile.TextsOf($"#figures-{kind} dd")[index];
    }
}
