using Microsoft.Playwright;

namespace Games.Tests.Browser;

public class AccountTests
{
    [Fact]
    public async Task An_invite_is_kept_through_registering_without_JavaScript()
    {
        await using var site = await Site.StartInRealTime();
        using var host = new Client(site, "host");
        var game = await host.Create();
        await using var friend = await Person.Arrive(
            site,
            "friend",
            game,
            new() { JavaScriptEnabled = false, ReducedMotion = ReducedMotion.Reduce }
        );

        await friend.Page.ClickAsync("#join >> text=register");
        await friend.Page.Register("friend", "short");
        await friend.Sees("A password has 8 to 256 characters");
        await friend.Page.Register("friend");
        await friend.Sees("Welcome, friend");
        await friend.Presses("Join");
        await friend.Sees("host (guest)’s turn");
    }

    [Fact]
    public async Task Other_tabs_follow_who_is_logged_in()
    {
        await using var site = await Site.StartInRealTime();
        await using var person = await Person.Arrive(site, "guest");
        await person.StartGame();
        var forms = await person.OpenTab("/register");

        await forms.Register("crimson");
        await person.Find("#seat-0").Says("crimson");
        await person.Sees("Log out");
        await forms.GotoAsync("/account");
        await forms.IsUsable();

        await person.Presses("Log out");
        await forms.Locator("h1").Says("Log in");
    }

    [Fact]
    public async Task An_error_page_has_no_stamp_to_make_other_tabs_reload_by()
    {
        await using var site = await Site.StartInRealTime();
        await using var person = await Person.Arrive(site, "guest");
        await person.Find("page-stamp").Number(1);
        var errorPage = await person.OpenTab("/assets/missing.js");

        await errorPage.Locator("page-stamp").Number(0);
    }

    [Fact]
    public async Task A_second_Enter_does_not_send_a_form_again()
    {
        await using var site = await Site.StartInRealTime();
        await using var person = await Person.Arrive(site, "guest", "/login");
        await person.Page.FillAsync("#username", "nobody");
        await person.Page.FillAsync("#password", Client.Password);
        const string submitTwice = """
            form => {
              const stopped = [];
              addEventListener("submit", event => stopped.push(event.defaultPrevented));
              form.requestSubmit();
              form.requestSubmit();
              return stopped;
            }
            """;

        var stopped = await person.Page.EvalOnSelectorAsync<bool[]>("main form", submitTwice);

        Assert.Equal([false, true], stopped);
        await person.Sees("The username or the password is wrong");
    }

    [Fact]
    public async Task The_chosen_theme_is_in_the_next_pages_first_bytes()
    {
        await using var site = await Site.StartInRealTime();
        await using var person = await Person.Arrive(site, "guest", options: new() { ColorScheme = ColorScheme.Dark });
        await person.Find("html").HasStyle("color-scheme", "dark");

        await person.Presses("Menu");
        await person.Presses("Switch between light and dark");
        var response = await person.Page.GotoAsync("/login");

        var asSent = new Html(await response!.TextAsync());
        Assert.Equal("light", asSent.AttributeOf("html", "data-theme"));
        await person.Find("html").HasStyle("color-scheme", "light");
    }
}
