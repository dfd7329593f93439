using Microsoft.Playwright;

namespace Games.Tests.Browser;

public class SeriousPlayTests
{
    [Fact]
    public async Task A_quick_match_has_clocks_that_are_right_on_a_wrong_device_offers_and_a_mute_that_is_remembered()
    {
        await using var site = await Site.Start();
        // The server's day is not the browser's.
        await site.Pass(86_400);
        await using var phone = await Person.Arrive(site, "phone", options: Person.Phone());
        await phone.Page.IsLive();
        await phone.Page.FillAsync("#nickname", "phone");
        await phone.Page.ClickAsync("summary");
        await phone.Page.GetByText("10+0").ClickAsync();
        await phone.Presses("Quick match");
        await phone.Sees("Finding an opponent");
        await phone.Page.IsUsable();
        var elsewhere = await phone.OpenTab("/analysis");
        await phone.Page.SetHidden(true);

        using var other = new Client(site, "other");
        var game = await other.Create("/games/match?clock=10+0");
        await elsewhere.Locator($"#toasts a[href$='{game}']").Says("Your opponent is here");
        await elsewhere.CloseAsync();
        await phone.Page.SetHidden(false);
        var isRed = (string?)(await other.Export(game))["players"]![0]!["name"] == "phone";
        if (!isRed) await other.Drop(game, 0);
        await phone.Sees("Your turn");
        await phone.Drop(3);
        await phone.Sees("You played column 4");
        if (isRed) await other.Drop(game, 0);

        await phone.Presses("Mute sounds");
        await site.Pass(480);
        await phone.Page.ReloadAsync();
        await phone.Page.GetByRole(AriaRole.Button, new() { Name = "Turn sounds on" }).IsShown();
        await phone.Page.WaitForFunctionAsync(@"() => /^1:[345]\d$/.test(document.querySelector('#seat-0 game-clock').shadowRoot.textContent)");
        await other.Post($"{game}/draw");
        await phone.Sees("other offers a draw");
        await phone.Page.IsUsable();
        await phone.Presses("Decline");

        await site.Pass(600 - 480 - 9 - (120_000 - (long)(await other.Export(game))["clockMs"]![0]!) / 1000.0);
        await phone.Page.ReloadAsync();
        await phone.Page.WaitForFunctionAsync(@"() => /^0:0\d\.\d$/.test(document.querySelector('#seat-0 game-clock').shadowRoot.textContent)");
        await site.Pass(10);
        await phone.Sees("ran out of time");
    }

    [Fact]
    public async Task A_finished_game_replays_by_keys_buttons_and_address_and_leads_to_analysis()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "445566");
        await using var viewer = await Person.Arrive(site, "viewer", match.Path);
        var (page, discs) = (viewer.Page, viewer.Page.Locator(".board .disc:visible"));
        await page.IsLive();
        await match.Play("7");
        await viewer.Sees("Move 7 of 7");

        for (var presses = 0; presses < 3; presses++) await page.Keyboard.PressAsync("ArrowLeft");
        await discs.Number(4);
        await page.GetByLabel("Previous move").ClickAsync();
        await page.WaitForURLAsync("**?move=3");
        await page.ReloadAsync();
        await discs.Number(3);
        await viewer.Sees("moves changed the outcome");
        await page.IsUsable();
        await page.ClickAsync("#mistake-4 a");
        await discs.Number(4);

        await page.ClickAsync("#analyse");
        await viewer.Sees("red wins in 2");
        await page.IsLive();
        await page.Keyboard.PressAsync("6");
        await page.WaitForURLAsync("**/analysis?moves=44556");
        await page.IsUsable();
    }

    [Fact]
    public async Task A_lone_visitor_plays_the_computer_from_the_lobby()
    {
        await using var site = await Site.Start();
        await using var player = await Person.Arrive(site, "player");
        await player.Page.IsLive();
        await player.Page.FillAsync("#nickname", "player");
        await player.Presses("Play the computer");
        await player.Presses("Level 3 Medium");
        await player.Sees("Your turn");
        await player.Page.IsLive();
        await player.Drop(3);
        await player.Sees("Computer 3 played column");
        await player.Presses("Take back");
        await player.Page.Locator("#board .disc").Number(0);
    }
}
