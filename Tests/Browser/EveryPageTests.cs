using Microsoft.Playwright;

namespace Games.Tests.Browser;

public class EveryPageTests
{
    const string CountShifts = "window.shifted = 0; new PerformanceObserver(list => list.getEntries().forEach(shift => shifted += shift.value)).observe({ type: 'layout-shift', buffered: true })";

    // 640 by 360 is a laptop's screen at 200%.
    [Theory]
    [InlineData(ColorScheme.Light, 320, 568)]
    [InlineData(ColorScheme.Dark, 640, 360)]
    public async Task Every_page_passes_axe_fits_its_screen_and_stands_still_as_it_loads(ColorScheme theme, int width, int height)
    {
        await using var site = await Site.Start();
        using var rated = await Duel.StartRated(site, Duel.RedWins, "clock=3+2&listed=true");
        using var running = await Duel.Start(site, "445", "/games?clock=10+0&listed=true");
        await site.Execute("update ratings set settled_until = rated_at + 1000000");
        await rated.Red.Say("/lobby", "hello");
        string[] paths =
        [
            "/", "/?tab=snake", "/login", "/register", "/leaderboard", "/players/red", "/analysis?moves=121212", "/nowhere", $"{rated.Path}?move=3", running.Path,
            await rated.Red.Create("/games?rated=true"), await rated.Red.Create("/snake?bots=2"),
        ];

        await using var visitor = await Person.Arrive(site, "visitor", "/healthz", new() { ColorScheme = theme, ViewportSize = new() { Width = width, Height = height }, ReducedMotion = ReducedMotion.Reduce });
        await visitor.Page.AddInitScriptAsync(CountShifts);
        using var review = await rated.Red.Watch(rated.Path);
        await review.Sees("changed the outcome");
        foreach (var path in paths)
        {
            await visitor.Page.GotoAsync(path);
            if (await visitor.Page.Locator("live-stream").CountAsync() > 0) await visitor.Page.IsLive();
            await visitor.Page.IsUsable();
            // A word that changes, such as "here" to "gone", moves the next by a few pixels.
            Assert.True(await visitor.Page.EvaluateAsync<double>("shifted") < 0.002, $"{path} shifts as it loads");
        }
    }

    [Fact]
    public async Task A_first_visit_loads_at_most_100_KB_and_names_an_icon_and_a_manifest()
    {
        await using var site = await Site.Start();
        await using var visitor = await Person.Arrive(site, "visitor");
        await visitor.Page.IsLive();
        var bytes = await visitor.Page.EvaluateAsync<int>("performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0)");
        Soak.Soak.Note($"A first visit loads {bytes} bytes");
        Assert.InRange(bytes, 20_000, 100_000);

        using var script = new Client(site);
        var manifest = System.Text.Json.Nodes.JsonNode.Parse((await script.Get((await visitor.Page.GetAttributeAsync("[rel=manifest]", "href"))!)).Is(200).Body)!;
        foreach (var icon in manifest["icons"]!.AsArray()) Assert.Equal("image/png", (await script.Get((string)icon!["src"]!)).Is(200).Header("Content-Type"));
    }

    [Fact]
    public async Task An_invite_link_has_a_title_and_a_picture_for_chat_apps()
    {
        await using var site = await Site.Start();
        using Client host = new(site, "Zoë <3"), app = new(site);
        var page = (await app.Get(await host.Create("/games?clock=3+2"))).Text;
        Assert.Contains("og:title\" content=\"Zoë <3 invites you to Connect 4 3+2\"", page);
        Assert.Contains($"og:image\" content=\"{site.Url}assets/icon-512", page);
    }
}
