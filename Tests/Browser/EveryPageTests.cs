using Microsoft.Playwright;

namespace Games.Tests.Browser;

public class EveryPageTests
{
    const string CountShifts = """
        window.shifted = 0;
        const observer = new PerformanceObserver(list => list.getEntries().forEach(shift => shifted += shift.value));
        observer.observe({ type: "layout-shift", buffered: true });
        """;

    // 640 by 360 is a laptop's screen at 200%.
    [Theory]
    [InlineData(ColorScheme.Light, 320, 568)]
    [InlineData(ColorScheme.Dark, 640, 360)]
    public async Task Every_page_is_usable_from_the_moment_that_it_loads(ColorScheme theme, int width, int height)
    {
        await using var site = await Site.StartInRealTime();
        using var rated = await Duel.StartRated(site, Duel.RedWins, "clock=3+2&listed=true");
        using var running = await Duel.Start(site, "445", "/games?clock=10+0&listed=true");
        // Otherwise its players would be gone after a while, and the lobby would rightly drop their game.
        using var staying = await running.Red.Watch(running.Path);
        await site.Execute("update ratings set settled_until = rated_at + 1000000");
        await rated.Red.Say("/lobby", "hello");
        string[] paths =
        [
            "/",
            "/?tab=snake",
            "/login",
            "/register",
            "/leaderboard",
            "/players/red",
            "/analysis?moves=121212",
            "/nowhere",
            $"{rated.Path}?move=3",
            running.Path,
            "/tournaments",
            "/puzzles/daily",
            await rated.Red.Create("/tournaments?name=Club"),
            await rated.Red.Create("/games?rated=true"),
            await rated.Red.Create("/snake?bots=2"),
        ];

        await using var visitor = await Person.Arrive(
            site,
            "visitor",
            "/healthz",
            new()
            {
                ColorScheme = theme,
                ViewportSize = new() { Width = width, Height = height },
                ReducedMotion = ReducedMotion.Reduce,
            }
        );
        await visitor.Page.AddInitScriptAsync(CountShifts);
        using var review = await rated.Red.Watch(rated.Path);
        await review.Sees("changed the outcome");
        foreach (var path in paths)
        {
            await visitor.Page.GotoAsync(path);
            var streams = await visitor.Find("live-stream").CountAsync();
            if (streams > 0)
            {
                await visitor.Page.IsLive();
            }

            await visitor.Page.IsUsable();
            // A word that changes, such as "here" to "gone", moves the next by a few pixels.
            Assert.True(await visitor.Page.EvaluateAsync<double>("shifted") < 0.002, $"{path} shifts as it loads");
        }
    }

    [Fact]
    public async Task A_first_visit_loads_at_most_100_KB()
    {
        await using var site = await Site.StartInRealTime();
        await using var visitor = await Person.Arrive(site, "visitor");
        await visitor.Page.IsLive();

        const string sumOfSizes = "performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0)";
        var bytes = await visitor.Page.EvaluateAsync<int>(sumOfSizes);

        Soak.Soak.Note($"A first visit loads {bytes} bytes");
        Assert.InRange(bytes, 20_000, 100_000);
    }

    [Fact]
    public async Task The_manifests_icons_are_there()
    {
        await using var site = await Site.StartInRealTime();
        using var phone = new Client(site);
        var lobby = await phone.Open("/");

        var manifest = await phone.Get(lobby.AttributeOf("[rel=manifest]", "href")!).Is(200);

        var icons = manifest.Json["icons"]!.AsArray();
        Assert.NotEmpty(icons);
        foreach (var icon in icons)
        {
            var image = await phone.Get((string)icon!["src"]!).Is(200);
            Assert.Equal("image/png", image.Header("Content-Type"));
        }
    }

    [Fact]
    public async Task An_invite_link_has_a_preview_for_chat_apps()
    {
        await using var site = await Site.StartInRealTime();
        using var host = new Client(site, "Zoë <3");
        using var app = new Client(site);

        var page = await app.Open(await host.Create("/games?clock=3+2"));

        Assert.Equal("Zoë <3 invites you to Connect 4 3+2", page.AttributeOf("[property='og:title']", "content"));
        Assert.StartsWith($"{site.Url}assets/icon-512", page.AttributeOf("[property='og:image']", "content"));
    }
}
