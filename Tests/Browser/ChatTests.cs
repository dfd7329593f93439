using Microsoft.Playwright;

namespace Games.Tests.Browser;

public class ChatTests
{
    [Fact]
    public async Task Players_and_a_spectator_talk_while_the_game_goes_on_undisturbed()
    {
        await using var site = await Site.Start();
        await using var red = await Person.Arrive(site, "red");
        var game = await red.StartGame();
        await using var yellow = await Person.Arrive(site, "yellow", game, Person.Phone());
        await yellow.Join();
        await using var fan = await Person.Arrive(site, "fan", game);
        await red.Sees("1 watching");
        var box = red.Page.Locator("#chat-box");

        await box.PressSequentiallyAsync("4 or 5?\nsecond\n");
        await yellow.Page.Locator("#chat-toggle .unread").Says("2");
        await box.Holds("");
        await Assertions.Expect(box).ToBeFocusedAsync();
        await red.Page.Locator("#board .disc").Number(0);

        await red.Drop(3);
        await box.FillAsync("half a thought");
        await box.EvaluateAsync("box => box.setSelectionRange(2, 6)");
        await box.DispatchEventAsync("keydown", new { key = "Enter", keyCode = 229 });
        await box.DispatchEventAsync("keydown", new { key = "Enter", isComposing = true });
        await yellow.Sees("Your turn");
        await yellow.Drop(3);
        await red.Sees("yellow played");
        Assert.Equal("half a thought 2 6", await box.EvaluateAsync<string>("box => `${box.value} ${box.selectionStart} ${box.selectionEnd}`"));

        await fan.Say("close game");
        await fan.Page.Keyboard.TypeAsync("fan\n");
        await fan.Page.Locator("#spectators-log").Says("close game");
        await yellow.Page.TapAsync("#chat-toggle");
        await Assertions.Expect(yellow.Page.Locator("#players-log chat-message > p")).ToHaveTextAsync(["4 or 5?", "second"]);
        await yellow.Page.IsUsable();

        await red.Presses("Resign");
        await red.Presses("Yes, resign");
        await red.Page.ClickAsync(".rooms >> text=Spectators");
        await red.Sees("close game");
    }

    [Fact]
    public async Task A_refused_or_failed_message_stays_in_the_box_with_the_reason()
    {
        await using var site = await Site.Start();
        using var relay = new Relay(site);
        await using var red = await Person.Arrive(relay, "red");
        await red.StartGame();

        await red.Say(new string('x', 501));
        await red.Page.Locator("#chat-error").Says("has 501");
        await red.Page.Locator("#chat-box").Holds(new string('x', 501));

        relay.Break();
        await red.Sees("Not live");
        await red.Say("are you there?");
        await red.Page.Locator("#chat-error").Says("did not answer");
        relay.Mend();
        await red.Page.PressAsync("#chat-box", "Enter");
        await red.Page.Locator("#players-log").Says("are you there?");
        await red.Page.Locator("#chat-box").Holds("");
    }

    [Fact]
    public async Task Messages_that_come_back_after_a_lost_answer_are_each_said_once()
    {
        await using var site = await Site.Start();
        await using var red = await Person.Arrive(site, "red");
        await red.StartGame();
        var typed = new TaskCompletionSource();
        await red.Page.RouteAsync("**/chat", async route =>
        {
            await typed.Task;
            await red.Context.APIRequest.FetchAsync(route.Request.Url.Replace("games.test", "127.0.0.1"), new()
            {
                Method = "POST",
                DataString = route.Request.PostData,
                Headers = new Dictionary<string, string> { ["Cookie"] = $"games={(await red.Context.CookiesAsync()).Single(cookie => cookie.Name == "games").Value}" },
            });
            await route.FulfillAsync(new() { Status = 502 });
        }, new() { Times = 1 });

        await red.Page.Locator("#chat-box").PressSequentiallyAsync("first\nsecond\nthird");
        await red.Page.Locator("#chat-box").Holds("third");
        typed.SetResult();
        await red.Page.Locator("#chat-box").Holds("first\nsecond\nthird");
        await red.Page.Locator("chat-message").Number(1);
        await red.Page.Keyboard.TypeAsync("!\n");
        await Assertions.Expect(red.Page.Locator("chat-message > p")).ToHaveTextAsync(["first", "second", "third!"]);
    }

    [Fact]
    public async Task The_log_keeps_the_readers_place_loads_older_messages_and_misses_none_while_hidden()
    {
        await using var site = await Site.Start();
        using var talker = new Client(site, "talker");
        for (var number = 1; number <= 60; number++) await talker.Say("/lobby", $"m{number}");
        await using var reader = await Person.Arrive(site, "reader");
        var messages = reader.Page.Locator("chat-message > p");
        await reader.Page.IsLive();
        await Assertions.Expect(messages.Last).ToBeInViewportAsync();

        await reader.Presses("Older messages");
        await messages.Number(60);
        await Assertions.Expect(messages.Nth(10)).ToBeInViewportAsync();
        await talker.Say("/lobby", "m61");
        await reader.Page.Locator(".newer").IsShown();
        await Assertions.Expect(messages.Nth(10)).ToBeInViewportAsync();
        await reader.Page.ClickAsync(".newer");

        await reader.Page.SetHidden(true);
        await talker.Say("/lobby", "m62");
        await site.Restart();
        await talker.Say("/lobby", "m63");
        // A stream that starts too early sends repeats, which the page must drop.
        await reader.Page.RouteAsync("**/lobby/events*", route => route.ContinueAsync(new() { Headers = new Dictionary<string, string>(route.Request.Headers) { ["chat-lobby"] = "55" } }));
        await reader.Page.SetHidden(false);
        await Assertions.Expect(messages).ToHaveTextAsync(Enumerable.Range(1, 63).Select(number => $"m{number}"));
        await Assertions.Expect(messages.Last).ToBeInViewportAsync();
    }

    [Fact]
    public async Task Odd_text_stays_in_its_bubble_times_are_local_and_a_mute_is_remembered()
    {
        await using var site = await Site.Start();
        using var talker = new Client(site, "talker");
        foreach (var text in (string[])[new('W', 500), "\u202Eمرحبا", "Z" + new string('\u0301', 300), "<b>$x</b> https://example.com/"]) await talker.Say("/lobby", text);
        await using var reader = await Person.Arrive(site, "reader", options: new() { TimezoneId = "Asia/Kathmandu", Locale = "en-GB" });

        await reader.Sees("<b>$x</b>");
        await Assertions.Expect(reader.Page.Locator("chat-message a")).ToHaveAttributeAsync("href", "https://example.com/");
        Assert.True(await reader.Page.EvalOnSelectorAsync<bool>(".scroller", "log => log.scrollWidth <= log.clientWidth"));
        var time = reader.Page.Locator("chat-message time").Last;
        await time.Says($"{DateTimeOffset.Parse((await time.GetAttributeAsync("datetime"))!, null).ToOffset(new(5, 45, 0)):HH:mm}");
        await reader.Page.IsUsable();

        await reader.Page.Locator(".mute").First.ClickAsync();
        await reader.Page.ReloadAsync();
        await talker.Say("/lobby", "more");
        await reader.Page.Locator("chat-message").Number(5);
        await reader.Page.Locator("chat-message > p:visible").Number(0);
        await reader.Presses("Unmute");
        await reader.Sees("more");
    }

    [Fact]
    public async Task A_hidden_page_is_away_even_with_no_stream_and_a_closed_one_is_gone()
    {
        await using var site = await Site.Start();
        await using var red = await Person.Arrive(site, "red");
        await using var yellow = await Person.Arrive(site, "yellow", await red.StartGame());
        await yellow.Join();
        var seat = red.Page.Locator("#seat-1");

        await yellow.Page.RouteAsync("**/me/events*", route => route.AbortAsync());
        await yellow.Page.SetHidden(true);
        await seat.Says("away");
        await yellow.Page.SetHidden(false);
        await seat.Says("here");
        await yellow.Page.UnrouteAllAsync();
        await yellow.Page.CloseAsync(new() { RunBeforeUnload = true });
        await seat.Says("gone");
    }
}
