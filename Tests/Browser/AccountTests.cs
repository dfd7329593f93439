using Microsoft.Playwright;

namespace Games.Tests.Browser;

public class AccountTests
{
    [Fact]
    public async Task An_invite_leads_through_registering_and_back_without_JavaScript()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        var game = await host.Create();
        await using var friend = await Person.Arrive(site, "friend", game, new() { JavaScriptEnabled = false, ReducedMotion = ReducedMotion.Reduce });

        await friend.Page.ClickAsync("#join >> text=register");
        await Register(friend.Page, "friend", "short");
        await friend.Sees("A password has 8 to 256 characters");
        await Register(friend.Page, "friend", Client.Password);
        await friend.Sees("Welcome, friend");
        await friend.Presses("Join");
        await friend.Sees("host (guest)’s turn");
    }

    [Fact]
    public async Task Other_tabs_follow_a_login_and_a_logout()
    {
        await using var site = await Site.Start();
        await using var person = await Person.Arrive(site, "guest");
        await person.StartGame();
        var forms = await person.OpenTab("/register");

        await Register(forms, "crimson", Client.Password);
        await person.Page.Locator("#seat-0").Says("crimson");
        await person.Sees("Log out");
        await forms.GotoAsync("/account");
        await forms.IsUsable();

        await person.Presses("Log out");
        await forms.Locator("h1").Says("Log in");
    }

    [Fact]
    public async Task An_error_page_has_no_stamp_to_make_other_tabs_reload_by()
    {
        await using var site = await Site.Start();
        await using var person = await Person.Arrive(site, "guest");
        await person.Page.Locator("page-stamp").Number(1);
        await (await person.OpenTab("/assets/missing.js")).Locator("page-stamp").Number(0);
    }

    [Fact]
    public async Task A_second_Enter_does_not_send_a_form_again()
    {
        await using var site = await Site.Start();
        await using var person = await Person.Arrive(site, "guest", "/login");
        Assert.Equal("false,true", await person.Page.EvalOnSelectorAsync<string>("main form", """
            form => {
              const stopped = [];
              addEventListener("submit", event => stopped.push(event.defaultPrevented));
              form.requestSubmit();
              form.requestSubmit();
              return stopped.join();
            }
            """));
    }

    [Fact]
    public async Task The_chosen_theme_is_in_the_next_pages_first_bytes()
    {
        await using var site = await Site.Start();
        await using var person = await Person.Arrive(site, "guest", options: new() { ColorScheme = ColorScheme.Dark });
        await Assertions.Expect(person.Page.Locator("html")).ToHaveCSSAsync("color-scheme", "dark");

        await person.Presses("Switch between light and dark");
        Assert.Contains("<html lang=\"en\" data-theme=\"light\">", await (await person.Page.GotoAsync("/login"))!.TextAsync());
        await Assertions.Expect(person.Page.Locator("html")).ToHaveCSSAsync("color-scheme", "light");
    }

    internal static async Task Register(IPage page, string name, string password)
    {
        await page.FillAsync("#username", name);
        await page.FillAsync("#password", password);
        await page.FillAsync("#confirm", password);
        await page.PressAsync("#confirm", "Enter");
    }
}
