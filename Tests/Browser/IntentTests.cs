using Microsoft.Playwright;

namespace Games.Tests.Browser;

/// <summary>What a player meant to do is done, and nothing else.</summary>
public partial class IntentTests
{
    // It taps in the very frame in which the control gives way, which no test's own timing could do reliably.
    const string TapAgainOnceReplaced = """
        control => {
          const { left, top, width, height } = control.getBoundingClientRect();
          const under = () => document.elementFromPoint(left + width / 2, top + height / 2);
          const label = control.textContent;
          window.secondTap = new Promise(resolve => control.addEventListener("click", function look() {
            requestAnimationFrame(() => {
              const isReplaced = !control.checkVisibility() || control.textContent !== label;
              isReplaced ? resolve(under().closest("button, a")?.outerHTML ?? "nothing") : look();
            });
          }));
        }
        """;

    [Theory]
    [InlineData("#join button", false)]
    [InlineData("#rematch", true)]
    public async Task A_second_tap_meets_no_other_control(string button, bool isAfterTheGame)
    {
        await using var site = await Site.StartInRealTime();
        using var host = new Client(site, "host");
        var game = await host.Create("/games?first=them");
        await using var phone = await Person.Arrive(site, "phone", game, Person.Phone(375, 553));
        await phone.Page.IsLive();
        await phone.Page.FillAsync("#nickname", "phone");
        if (isAfterTheGame)
        {
            await phone.Join();
            await host.Post($"{game}/resign").Is(204);
        }
        await phone.Find(button).EvaluateAsync(TapAgainOnceReplaced);

        await phone.Page.TapAsync(button);

        Assert.Equal("nothing", await phone.Page.EvaluateAsync<string>("secondTap"));
    }

    [Fact]
    public async Task A_second_tap_on_a_link_meets_nothing_on_the_next_page()
    {
        const string noteCovers = """
            new MutationObserver(() => window.wasCovered ||= document.querySelector("tap-cover") !== null)
              .observe(document, { childList: true, subtree: true });
            """;
        await using var site = await Site.StartInRealTime();
        await using var phone = await Person.Arrive(site, "phone", "/", Person.Phone(375, 553));
        await phone.Context.AddInitScriptAsync(noteCovers);
        await phone.Page.IsLive();

        await phone.Page.GetByRole(AriaRole.Link, new() { Name = "Log in" }).First.TapAsync();

        await phone.Find("#password").IsShown();
        await phone.Page.IsLive();
        Assert.True(await phone.Page.EvaluateAsync<bool>("window.wasCovered"));
    }

    [Fact]
    public async Task A_plain_form_that_is_sent_offline_leaves_the_game_on_the_screen()
    {
        await using var site = await Site.StartInRealTime();
        await using var red = await Person.Arrive(site, "red");
        await red.StartGame();
        await red.Context.SetOfflineAsync(true);
        await red.Sees("Not live");

        await red.Presses("Menu");
        await red.Presses("Deutsch");

        await red.Sees("You are offline");
        await red.Find("#board").IsShown();
    }

    [Fact]
    public async Task A_premove_outlasts_a_reload_and_is_played_in_a_hidden_tab()
    {
        await using var site = await Site.StartInRealTime();
        using var host = new Client(site, "host");
        var game = await host.Create();
        await using var yellow = await Person.Arrive(site, "yellow", game);
        await yellow.Join();
        await yellow.Drop(4);

        await yellow.Page.ReloadAsync();
        await yellow.Find("#column-4").HasAttribute("aria-pressed", "true");
        await yellow.Page.SetHidden(true);
        await host.Drop(game, 0);

        await Wait.Until(async () => await host.MovesOf(game) == "15");
    }

    [Fact]
    public async Task A_message_whose_answer_was_lost_is_said_once_though_it_is_sent_again_after_a_reload()
    {
        await using var site = await Site.StartInRealTime();
        await using var red = await Person.Arrive(site, "red");
        await red.StartGame();
        await red.Page.EvaluateAsync(
            "() => { const { send } = LivePages; LivePages.send = (...call) => new Promise(() => send(...call)); }"
        );
        await red.Say("once");
        await red.Find("chat-message").Number(1);

        await red.Page.ReloadAsync();
        await red.Find("#chat-box").Holds("once");
        await red.Page.PressAsync("#chat-box", "Enter");
        await red.Say("next");

        await red.Find("chat-message > p").SayExactly(["once", "next"]);
    }

    [Fact]
    public async Task Snakes_form_offers_nothing_that_is_refused_and_keeps_its_choices()
    {
        await using var site = await Site.StartInRealTime();
        await using var green = await Person.Arrive(site, "green", "/?tab=snake");
        await green.Page.SelectOptionAsync("#bots", "7");
        await green.Page.SelectOptionAsync("[name=grid]", "small");
        await green.Find("#bots").Holds("3");
        await green.Page.SelectOptionAsync("[name=speed]", "slow");
        await green.Page.SelectOptionAsync("[name=mode]", "solo");
        await green.StartGame();

        await green.Page.GoBackAsync();
        await green.StartGame();
        await green.Page.ClickAsync(".brand");

        await green.Find("#new-snake").IsShown();
        await green.Find("[name=grid]").Holds("small");
        await green.Find("[name=speed]").Holds("slow");
    }

    [Fact]
    public async Task A_new_password_can_be_shown()
    {
        await using var site = await Site.StartInRealTime();
        await using var visitor = await Person.Arrive(site, "visitor", "/register");
        await visitor.Page.IsLive();

        await visitor.Page.CheckAsync("#show-password");

        await visitor.Find("#password").HasAttribute("type", "text");
        await visitor.Find("#confirm").HasAttribute("type", "text");
    }
}
