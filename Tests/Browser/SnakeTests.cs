using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Games.Tests.Browser;

public class SnakeTests
{
    [Fact]
    public async Task Two_people_play_a_round_with_a_bot_by_keyboard()
    {
        await using var site = await Site.StartInRealTime();
        using var script = new Client(site);
        await using var host = await Person.Arrive(
            site,
            "host",
            options: new()
            {
                ViewportSize = new() { Width = 1280, Height = 500 },
            }
        );
        await host.Page.ClickAsync(".tabs >> text=Snake");
        await host.Page.SelectOptionAsync("#bots", "1");
        await host.Page.SelectOptionAsync("[name=speed]", "fast");
        await host.Page.CheckAsync("#new-snake [name=listed]");
        await host.Page.IsUsable();
        var game = await host.StartGame();
        await using var friend = await Person.Arrive(site, "friend", game);
        await friend.Join();
        await host.Sees("Get ready");
        await friend.Sees("You are snake 3");
        await friend.Find("#arena .seat-2 path").HasStyle("stroke-width", "0.9px");
        await friend.Find("#arena .seat-0 path").HasStyle("stroke-width", "0.62px");

        // Keys typed into the chat do not steer, and keys that steer do not scroll.
        await host.Find("#chat-box").PressSequentiallyAsync("wasd\n");
        await friend.Sees("wasd");
        await host.Page.EvaluateAsync("() => { document.activeElement.blur(); scrollTo(0, 0); }");
        await host.Page.RunAndWaitForResponseAsync(() => host.Page.Keyboard.PressAsync("ArrowDown"), "**/turn");
        await friend.Page.RunAndWaitForResponseAsync(() => friend.Page.Keyboard.PressAsync("KeyW"), "**/turn");
        Assert.Equal(0, await host.Page.EvaluateAsync<int>("scrollY"));
        site.Advance(Rounds.LongCountdown);

        await host.Find("#rematch").IsShown();
        var first = await script.Export(game, tick: 1);
        Assert.Equal("down", first.Snakes[0].Heading);
        Assert.Equal("up", first.Snakes[2].Heading);
        await Assertions.Expect(friend.Find("#announcement")).ToContainTextAsync(new Regex("hit|ran into"));
        await host.Page.IsUsable();
    }

    [Fact]
    public async Task A_replay_plays_from_any_tick_to_the_crash()
    {
        await using var site = await Site.StartInRealTime();
        using var green = new Client(site, "green");
        var game = await green.Create("/snake?mode=solo&grid=small&speed=fast");
        await green.Post($"{game}/turn?dir=down");
        site.Advance(Rounds.ShortCountdown);
        await site.RunUntilStatus(game, "finished");
        await using var viewer = await Person.Arrive(site, "viewer", game);
        await viewer.Page.IsLive();
        var slider = viewer.Find("#replay input");

        await slider.FillAsync("1");
        await viewer.Find("#replayed .seat-0 use").HasAttribute("y", "8");

        await viewer.Presses("Play");
        await viewer.Find("#replayed .dead").IsShown();
        await slider.Holds("8");
        await viewer.Find("#replayed-scores .seat-0 .token").SayExactly(["1"]);
        await viewer.Presses("Previous tick");
        await viewer.Find("#replay output").Says("Tick 7 of 8");
        await viewer.Find("#replayed-scores .seat-0").IsShown();
    }

    [Fact]
    public async Task A_replay_that_cannot_be_loaded_says_so()
    {
        await using var site = await Site.StartInRealTime();
        using var green = new Client(site, "green");
        var game = await green.Create("/snake?mode=solo&grid=small&speed=fast");
        await green.Post($"{game}/turn?dir=down");
        site.Advance(Rounds.ShortCountdown);
        await site.RunUntilStatus(game, "finished");
        await using var viewer = await Person.Arrive(site, "viewer", game);
        await viewer.Page.RouteAsync("**/replay*", route => route.AbortAsync());

        await viewer.Presses("Replay");

        await viewer.Sees("The replay could not be loaded");
    }

    [Fact]
    public async Task A_starting_round_closes_the_chat_and_takes_the_keys()
    {
        await using var site = await Site.StartInRealTime();
        await using var host = await Person.Arrive(site, "host", "/?tab=snake");
        var game = await host.StartGame();
        await using var friend = await Person.Arrive(site, "friend", game, Person.Phone());
        await friend.Join();
        await friend.Sees("host starts the round");
        await friend.Page.TapAsync("#chat-toggle");
        await friend.Page.FillAsync("#chat-box", "ready");

        await host.Presses("Start");

        await friend.Find("#chat-body").IsHidden();
        await friend.Page.RunAndWaitForRequestAsync(() => friend.Page.Keyboard.PressAsync("KeyW"), "**/turn");
    }

    [Theory]
    [InlineData(360, 640)]
    [InlineData(640, 360)]
    public async Task A_phone_steers_by_swipe_or_pad_without_scrolling(int width, int height)
    {
        await using var site = await Site.StartInRealTime();
        using var script = new Client(site);
        await using var green = await Person.Arrive(site, "green", "/?tab=snake", Person.Phone(width, height));
        await green.Page.SelectOptionAsync("[name=mode]", "solo");
        await green.Page.SelectOptionAsync("[name=grid]", "small");
        await green.Page.SelectOptionAsync("[name=speed]", "slow");
        var game = await green.StartGame();
        await green.Find("#board").IsWhollyInView();
        await green.Find("#pad").IsWhollyInView();
        await green.Page.IsUsable();
        var answered = 0;
        green.Page.Response += (_, response) =>
            answered += response.Url.EndsWith("/turn", StringComparison.Ordinal) ? 1 : 0;

        // One stroke, up and then to the left, and a tap on the pad.
        await Touch(green, "#board", (90, 200), (90, 160), (90, 120), (50, 120));
        await Touch(green, "#pad [value=down]", (20, 20));
        await Wait.Until(() => answered == 3);
        Assert.Equal(0, await green.Page.EvaluateAsync<int>("scrollY"));
        site.Advance(Rounds.ShortCountdown);

        await green.Sees("You hit the wall");
        var ticks = await Task.WhenAll(Enumerable.Range(1, 3).Select(tick => script.Export(game, tick)));
        Assert.Equal(["up", "left", "down"], ticks.Select(tick => tick.Snakes[0].Heading));
    }

    /// <summary>One finger goes through these points, which count from the element's corner, and lifts.</summary>
    static async Task Touch(Person person, string selector, params (float X, float Y)[] points)
    {
        var devTools = await person.Context.NewCDPSessionAsync(person.Page);
        var box = await person.Find(selector).BoundingBoxAsync();
        Task Send(string type, params object[] touchPoints) =>
            devTools.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = touchPoints });

        foreach (var (index, point) in points.Index())
        {
            await Send(index == 0 ? "touchStart" : "touchMove", new { x = box!.X + point.X, y = box.Y + point.Y });
        }

        await Send("touchEnd");
    }
}
