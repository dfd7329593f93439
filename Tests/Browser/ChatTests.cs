using Microsoft.Playwright;

namespace Games.Tests.Browser;

public class ChatTests
{
    [Fact]
    public async Task A_phone_counts_the_messages_that_it_has_not_shown_yet()
    {
        await using var site = await Site.StartInRealTime();
        await using var red = await Person.Arrive(site, "red");
        await using var yellow = await Person.Arrive(site, "yellow", await red.StartGame(), Person.Phone());
        await yellow.Join();

        await red.Find("#chat-box").PressSequentiallyAsync("4 or 5?\nsecond\n");

        await yellow.Find("#chat-toggle .unread").Says("2");
        await yellow.Page.TapAsync("#chat-toggle");
        await yellow.Find("#players-log chat-message > p").SayExactly(["4 or 5?", "second"]);
        await yellow.Page.IsUsable();
    }

    [Fact]
    public async Task Typing_and_playing_do_not_disturb_each_other()
    {
        await using var site = await Site.StartInRealTime();
        using var yellow = new Client(site, "yellow");
        await using var red = await Person.Arrive(site, "red");
        var game = await red.StartGame();
        await yellow.Join(game);
        await red.Sees("Your turn");
        var box = red.Find("#chat-box");

        await box.PressSequentiallyAsync("4 or 5?\n");
        await red.Find("#players-log").Says("4 or 5?");
        await box.Holds("");
        await Assertions.Expect(box).ToBeFocusedAsync();
        await red.Find("#board .disc").Number(0);

        await red.Drop(3);
        await box.FillAsync("half a thought");
        await box.EvaluateAsync("box => box.setSelectionRange(2, 6)");
        // An input method's Enter picks a character, and must not send.
        await box.DispatchEventAsync("keydown", new { key = "Enter", keyCode = 229 });
        await box.DispatchEventAsync("keydown", new { key = "Enter", isComposing = true });
        await red.Sees("yellow’s turn");
        await yellow.Drop(game, 3);

        await red.Sees("yellow played");
        await box.Holds("half a thought");
        var selection = await box.EvaluateAsync<int[]>("box => [box.selectionStart, box.selectionEnd]");
        Assert.Equal([2, 6], selection);
    }

    [Fact]
    public async Task A_player_reads_a_spectators_first_message_after_the_game()
    {
        await using var site = await Site.StartInRealTime();
        using var yellow = new Client(site, "yellow");
        await using var red = await Person.Arrive(site, "red");
        var game = await red.StartGame();
        await yellow.Join(game);
        await using var fan = await Person.Arrive(site, "fan", game);
        await red.Sees("1 watching");

        await fan.Say("close game");
        // The page asks for a nickname first.
        await fan.Page.Keyboard.TypeAsync("fan\n");
        await fan.Find("#spectators-log").Says("close game");
        await yellow.Post($"{game}/resign");

        await red.Page.ClickAsync(".rooms >> text=Spectators");
        await red.Sees("close game");
    }

    [Fact]
    public async Task A_refused_message_stays_in_the_box_with_the_reason()
    {
        await using var site = await Site.StartInRealTime();
        await using var red = await Person.Arrive(site, "red");
        await red.StartGame();

        await red.Say(new string('x', 501));

        await red.Find("#chat-error").Says("has 501");
        await red.Find("#chat-box").Holds(new string('x', 501));
    }

    [Fact]
    public async Task A_message_that_got_no_answer_goes_once_the_link_is_back()
    {
        await using var site = await Site.StartInRealTime();
        using var relay = new Relay(site);
        await using var red = await Person.Arrive(relay, "red");
        await red.StartGame();
        relay.Break();
        await red.Sees("Not live");
        await red.Say("are you there?");
        await red.Find("#waiting").Says("No answer yet");

        relay.Mend();

        await red.Find("#players-log").Says("are you there?");
        await red.Find("#chat-box").Holds("");
    }

    [Fact]
    public async Task Messages_behind_a_lost_answer_are_each_said_once_and_in_order()
    {
        await using var site = await Site.StartInRealTime();
        await using var red = await Person.Arrive(site, "red");
        await red.StartGame();
        var box = red.Find("#chat-box");
        var typed = new TaskCompletionSource();

        async Task DeliverButLoseTheAnswer(IRoute route)
        {
            await typed.Task;
            var cookies = await red.Context.CookiesAsync();
            var session = cookies.Single(cookie => cookie.Name == "games").Value;
            var request = new APIRequestContextOptions
            {
                DataString = route.Request.PostData,
                Headers = new Dictionary<string, string> { ["Cookie"] = $"games={session}" },
            };
            await red.Context.APIRequest.PostAsync(route.Request.Url.Replace("games.test", "127.0.0.1"), request);
            await route.FulfillAsync(new() { Status = 502 });
        }

        await red.Page.RouteAsync("**/chat", DeliverButLoseTheAnswer, new() { Times = 1 });
        await box.PressSequentiallyAsync("first\nsecond\nthird");
        await box.Holds("third");
        typed.SetResult();
        await red.Find("chat-message").Number(2);

        await red.Page.Keyboard.TypeAsync("!\n");

        await red.Find("chat-message > p").SayExactly(["first", "second", "third!"]);
    }

    [Fact]
    public async Task The_log_keeps_the_readers_place_when_messages_come_above_or_below()
    {
        await using var site = await Site.StartInRealTime();
        using var talker = new Client(site, "talker");
        for (var number = 1; number <= 60; number++)
        {
            await talker.Say("/lobby", $"m{number}");
        }

        await using var reader = await Person.Arrive(site, "reader");
        var messages = reader.Find("chat-message > p");
        await reader.Page.IsLive();
        await messages.Last.IsInView();

        await reader.Presses("Older messages");
        await messages.Number(60);
        await messages.Nth(10).IsInView();

        await talker.Say("/lobby", "m61");
        await reader.Find(".newer").IsShown();
        await messages.Nth(10).IsInView();

        await reader.Page.ClickAsync(".newer");
        await messages.Last.IsInView();
    }

    [Fact]
    public async Task A_page_that_was_hidden_through_a_restart_shows_each_message_once()
    {
        await using var site = await Site.StartInRealTime();
        using var talker = new Client(site, "talker");
        for (var number = 1; number <= 30; number++)
        {
            await talker.Say("/lobby", $"m{number}");
        }

        await using var reader = await Person.Arrive(site, "reader");
        var messages = reader.Find("chat-message > p");
        await reader.Page.IsLive();
        await reader.Page.SetHidden(true);
        await talker.Say("/lobby", "m31");
        await site.Restart();
        await talker.Say("/lobby", "m32");

        // A stream that starts too early sends repeats, which the page must drop.
        await reader.Page.RouteAsync("**/lobby/events*", route =>
        {
            var headers = new Dictionary<string, string>(route.Request.Headers) { ["chat-lobby"] = "25" };
            return route.ContinueAsync(new() { Headers = headers });
        });
        await reader.Page.SetHidden(false);

        await messages.SayExactly(Enumerable.Range(1, 32).Select(number => $"m{number}"));
        await messages.Last.IsInView();
    }

    [Fact]
    public async Task Odd_text_stays_in_its_bubble()
    {
        await using var site = await Site.StartInRealTime();
        using var talker = new Client(site, "talker");
        string[] odd =
        [
            new('W', 500),
            "\u202Eمرحبا",
            "Z" + new string('\u0301', 300),
            "<b>$x</b> https://example.com/",
        ];
        foreach (var text in odd)
        {
            await talker.Say("/lobby", text);
        }

        await using var reader = await Person.Arrive(site, "reader");

        await reader.Sees("<b>$x</b>");
        await reader.Find("chat-message > p a").HasAttribute("href", "https://example.com/");
        Assert.True(
            await reader.Page.EvalOnSelectorAsync<bool>(".scroller", "log => log.scrollWidth <= log.clientWidth")
        );
        await reader.Page.IsUsable();
    }

    [Fact]
    public async Task A_messages_time_is_in_the_readers_zone()
    {
        await using var site = await Site.Start();
        using var talker = new Client(site, "talker");
        await talker.Say("/lobby", "hello");

        await using var reader = await Person.Arrive(
            site,
            "reader",
            options: new() { TimezoneId = "Asia/Kathmandu", Locale = "en-GB" }
        );

        var inKathmandu = site.Clock.GetUtcNow().ToOffset(new TimeSpan(5, 45, 0));
        await reader.Find("chat-message time").Says($"{inKathmandu:HH:mm}");
    }

    [Fact]
    public async Task A_mute_is_remembered_until_it_is_undone()
    {
        await using var site = await Site.StartInRealTime();
        using var talker = new Client(site, "talker");
        await talker.Say("/lobby", "hello");
        await using var reader = await Person.Arrive(site, "reader");

        await reader.Presses("Mute");
        await reader.Page.ReloadAsync();
        await talker.Say("/lobby", "more");

        await reader.Find("chat-message").Number(2);
        await reader.Find("chat-message > p:visible").Number(0);
        await reader.Presses("Unmute");
        await reader.Sees("more");
    }

    [Fact]
    public async Task A_muted_guest_stays_muted_after_registering_whatever_is_done_to_the_sound()
    {
        await using var site = await Site.StartInRealTime();
        using var match = await Duel.Start(site);
        await match.Red.Say(match.Path, "hello");
        await using var reader = await Person.Arrive(site, "reader", match.Path);
        await reader.Page.ClickAsync(".rooms >> text=Players");
        await reader.Presses("Mute");
        await reader.Presses("Mute sounds");

        await match.Red.Register("crimson");
        await match.Red.Say(match.Path, "me again");
        await reader.Page.ReloadAsync();

        await reader.Find("chat-message.silenced").Number(2);
        await reader.Find("chat-message.latest").Number(1);
        await reader.Find("html[muted]").Number(1);
    }
}
