using Microsoft.Playwright;
using static Games.Tests.Features.SnakeTests;

namespace Games.Tests.Browser;

public class SnakeTests
{
    [Fact]
    public async Task Two_people_and_a_bot_play_a_round_by_keyboard_and_watch_its_replay()
    {
        await using var site = await Site.Start();
        using var script = new Client(site);
        await using var host = await Person.Arrive(site, "host", options: new() { ViewportSize = new() { Width = 1280, Height = 500 } });
        await host.Page.ClickAsync(".tabs >> text=Snake");
        await host.Page.SelectOptionAsync("#bots", "1");
        await host.Page.SelectOptionAsync("[name=speed]", "fast");
        await host.Page.IsUsable();
        var game = await host.StartGame();
        await using var friend = await Person.Arrive(site, "friend", game);
        await friend.Join();
        await host.Sees("Get ready");
        await friend.Sees("You are snake 3");
        await Assertions.Expect(friend.Page.Locator("#arena .seat-2 path")).ToHaveCSSAsync("stroke-width", "0.9px");
        await Assertions.Expect(friend.Page.Locator("#arena .seat-0 path")).ToHaveCSSAsync("stroke-width", "0.62px");

        await host.Page.Locator("#chat-box").PressSequentiallyAsync("wasd\n");
        await friend.Sees("wasd");
        await host.Page.EvaluateAsync("() => { document.activeElement.blur(); scrollTo(0, 0); }");
        await host.Page.RunAndWaitForResponseAsync(() => host.Page.Keyboard.PressAsync("ArrowDown"), "**/turn");
        await friend.Page.RunAndWaitForResponseAsync(() => friend.Page.Keyboard.PressAsync("KeyW"), "**/turn");
        Assert.Equal(0, await host.Page.EvaluateAsync<int>("scrollY"));
        site.Clock.Advance(TimeSpan.FromSeconds(10));

        await host.Page.Locator("#rematch").IsShown();
        var first = (await script.Export(game, "?tick=1"))["snakes"]!;
        Assert.Equal(("down", "up"), ((string?)first[0]!["heading"], (string?)first[2]!["heading"]));
        await Assertions.Expect(friend.Page.Locator("#announcement")).ToContainTextAsync(new System.Text.RegularExpressions.Regex("hit|ran into"));
        await host.Page.IsUsable();

        var slider = host.Page.Locator("#replay input");
        await slider.FillAsync("1");
        await Assertions.Expect(host.Page.Locator("#replayed .seat-0 use")).ToHaveAttributeAsync("y", $"{first[0]!["body"]![0]![1]}");
        await host.Presses("Play");
        await host.Page.Locator("#replayed .dead").First.IsShown();
        await slider.Holds((await slider.GetAttributeAsync("max"))!);
    }

    [Theory]
    [InlineData(360, 640)]
    [InlineData(640, 360)]
    public async Task On_a_phone_the_board_and_the_pad_fit_and_both_a_swipe_and_a_tap_steer(int width, int height)
    {
        await using var site = await Site.Start();
        using var script = new Client(site);
        await using var green = await Person.Arrive(site, "green", "/?tab=snake", Person.Phone(width, height));
        await green.Page.SelectOptionAsync("[name=mode]", "solo");
        await green.Page.SelectOptionAsync("[name=speed]", "slow");
        var game = await green.StartGame();
        foreach (var part in (string[])["#board", "#pad"]) await Assertions.Expect(green.Page.Locator(part)).ToBeInViewportAsync(new() { Ratio = 1 });
        await green.Page.IsUsable();

        // One stroke, up and then to the left, and a tap on the pad.
        var (touch, board) = (await green.Context.NewCDPSessionAsync(green.Page), (await green.Page.Locator("#board").BoundingBoxAsync())!);
        var answered = 0;
        green.Page.Response += (_, response) => answered += response.Url.EndsWith("/turn", StringComparison.Ordinal) ? 1 : 0;
        var pad = (await green.Page.Locator("#pad [value=down]").BoundingBoxAsync())!;
        foreach (var (type, x, y) in ((string, float, float)[])
        [
            ("touchStart", 90, 200), ("touchMove", 90, 160), ("touchMove", 90, 120), ("touchMove", 50, 120), ("touchEnd", 0, 0),
            ("touchStart", pad.X + 20 - board.X, pad.Y + 20 - board.Y), ("touchEnd", 0, 0),
        ])
        {
            object[] points = type == "touchEnd" ? [] : [new { x = board.X + x, y = board.Y + y }];
            await touch.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = points });
        }
        await Wait.Until(() => answered == 3);
        Assert.Equal(0, await green.Page.EvaluateAsync<int>("scrollY"));
        site.Clock.Advance(TimeSpan.FromSeconds(3));

        await green.Sees("You hit the wall");
        await Reaches(script, game, "finished");
        var headings = await Task.WhenAll(Enumerable.Range(1, 3).Select(async tick => (string?)(await script.Export(game, $"?tick={tick}"))["snakes"]![0]!["heading"]));
        Assert.Equal("up left down", string.Join(' ', headings));
    }
}
