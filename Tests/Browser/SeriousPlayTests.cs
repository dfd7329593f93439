using Microsoft.Playwright;

namespace Games.Tests.Browser;

public partial class SeriousPlayTests
{
    [Fact]
    public async Task A_clock_runs_down_to_its_flag_on_a_device_whose_own_is_a_day_wrong()
    {
        await using var site = await Site.StartInRealTime();
        await site.Pass(TimeSpan.FromDays(1).TotalSeconds);
        using var match = await Duel.Start(site, "44", "/games?clock=10+0");
        await site.Pass(480);

        await using var viewer = await Person.Arrive(site, "viewer", match.Path);
        await ClockShows(viewer, @"^1:[345]\d$");

        var export = await match.Export();
        await site.Pass(export.ClockMs![0] / 1000.0 - 9);
        await viewer.Page.ReloadAsync();
        await ClockShows(viewer, @"^0:0\d\.\d$");

        await site.Pass(10);
        await viewer.Sees("ran out of time");
    }

    [Fact]
    public async Task A_draw_offer_is_declined_on_a_phone()
    {
        await using var site = await Site.StartInRealTime();
        using var other = new Client(site, "other");
        var game = await other.Create("/games?clock=10+0");
        await using var phone = await Person.Arrive(site, "phone", game, Person.Phone());
        await phone.Join();
        await other.Drop(game, 0);
        await phone.Sees("Your turn");
        await phone.Drop(3);
        await phone.Sees("You played column 4");

        await other.Post($"{game}/draw");
        await phone.Sees("other offers a draw");
        await phone.Page.IsUsable();
        await phone.Presses("Decline");

        await phone.Find("#accept-draw").IsHidden();
        await other.Post($"{game}/draw").IsRefused(409, "declined");
    }

    [Fact]
    public async Task Muted_sounds_stay_muted_on_the_next_page()
    {
        await using var site = await Site.StartInRealTime();
        using var match = await Duel.Start(site);
        await using var viewer = await Person.Arrive(site, "viewer", match.Path);
        await viewer.Page.IsLive();

        await viewer.Presses("Mute sounds");
        await viewer.Page.ReloadAsync();

        await viewer.Page.GetByRole(AriaRole.Button, new() { Name = "Turn sounds on" }).IsShown();
    }

    [Fact]
    public async Task A_finished_game_replays_by_keys_buttons_or_address()
    {
        await using var site = await Site.StartInRealTime();
        using var match = await Duel.Start(site, "445566");
        await using var viewer = await Person.Arrive(site, "viewer", match.Path);
        var page = viewer.Page;
        var discs = viewer.Find(".board .disc:visible");
        await page.IsLive();
        await match.Play("7");
        await viewer.Sees("Move 7 of 7");

        for (var presses = 0; presses < 3; presses++)
        {
            await page.Keyboard.PressAsync("ArrowLeft");
        }

        await discs.Number(4);
        await page.GetByLabel("Previous move").ClickAsync();
        await page.WaitForURLAsync("**?move=3");
        await page.ReloadAsync();
        await discs.Number(3);
    }

    [Fact]
    public async Task A_lone_visitor_plays_the_computer_from_the_lobby()
    {
        await using var site = await Site.StartInRealTime();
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
        await player.Find("#board .disc").Number(0);
    }

    static async Task ClockShows(Person person, string pattern)
    {
        const string face = "document.querySelector('#seat-0 game-clock').shadowRoot.textContent";
        await person.Page.WaitForFunctionAsync($"() => /{pattern}/.test({face})");
    }
}
