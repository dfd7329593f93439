using Microsoft.Playwright;

namespace Games.Tests.Browser;

public partial class EveryPageTests
{
    const string CountShifts = """
        window.shifted = 0;
        const observer = new PerformanceObserver(list => list.getEntries().forEach(shift => shifted += shift.value));
        observer.observe({ type: "layout-shift", buffered: true });
        """;

    [Theory]
    [InlineData(ColorScheme.Light, 320, 568)]
    [InlineData(ColorScheme.Dark, 640, 360)]
    [Trait("Category", "Slow")]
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
}
