using System.Text;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class PasskeyTests
{
    [Fact]
    public async Task A_passkey_logs_in_with_one_tap_until_it_is_removed()
    {
        await using var site = await Site.StartInRealTime();
        await using var ada = await WithAPasskey(site);
        await ada.Presses("Log out");
        await ada.Sees("You are logged out");
        var game = await ada.StartGame();

        await ada.Page.GotoAsync($"/login?returnUrl={game}");
        await ada.Presses("Log in with a passkey");
        await ada.Sees("Welcome back, ada");
        await ada.Sees("Cancel this game");

        await ada.Page.GotoAsync("/account");
        await ada.Sees("Last used");
        await ada.Page.IsLive();
        await ada.Presses("Remove");
        await ada.Find("#passkeys li").Number(0);
        await ada.Presses("Log out");
        await ada.Sees("You are logged out");
        await ada.Page.GotoAsync("/login");
        await ada.Presses("Log in with a passkey");
        await ada.Sees("That passkey was not accepted");
    }

    [Fact]
    public async Task An_answer_cannot_be_used_again_and_a_ban_or_a_reset_shuts_a_passkey_out()
    {
        await using var site = await Site.StartInRealTime();
        await using var ada = await WithAPasskey(site);
        await LeaveTheSite(ada);
        await ada.Context.ClearCookiesAsync();
        await ada.Page.GotoAsync("/login");
        var sent = await ada.Page.RunAndWaitForRequestAsync(
            () => ada.Presses("Log in with a passkey"),
            "**/login/passkey"
        );
        await ada.Sees("Welcome back");
        using var thief = new Client(site);
        using var replay = new StringContent(sent.PostData!, Encoding.UTF8, "application/json");
        await thief.Send(HttpMethod.Post, "/login/passkey", replay).IsRefused(400, "not accepted");

        await LeaveTheSite(ada);
        await site.Command("ban", "ada");
        await ada.Page.GotoAsync("/login");
        await ada.Presses("Log in with a passkey");
        await ada.Sees("This account is banned");

        await site.Command("reset-password", "ada");
        Assert.Equal(0, await site.Count("passkeys"));
    }

    [Fact]
    public async Task Adding_one_takes_the_password_and_nonsense_is_refused()
    {
        await using var site = await Site.Start();
        using var ada = new Client(site, "ada");
        await ada.Register();

        await ada.Post("/account/passkeys/challenge?password=guess").IsRefused(400, "not your current password");
        var challenge = await ada.Post("/account/passkeys/challenge", new { password = Client.Password }).Is(200);

        await ada.Post("/account/passkeys", new { credential = "[1", state = (string?)challenge.Json["state"] })
            .Is(400);
        await ada.Post("/login/passkey?credential={}&state=!").Is(400);
    }

    [Fact]
    public async Task Over_plain_HTTP_no_passkey_is_offered()
    {
        await using var site = await Site.StartInRealTime();
        await using var visitor = await Person.Arrive(site, "visitor", "/login");

        await visitor.Page.IsLive();

        await visitor.Find("passkey-login").IsHidden();
    }

    // A live page reloads when its visitor becomes someone else, and that would cancel the test's next navigation.
    static async Task LeaveTheSite(Person person) => await person.Page.GotoAsync("/healthz");

    static async Task<Person> WithAPasskey(Site site)
    {
        var ada = await Person.Arrive(site, "ada", "/register?returnUrl=/account", Person.OnLocalhost(site));
        var devTools = await ada.Context.NewCDPSessionAsync(ada.Page);
        var device = new
        {
            protocol = "ctap2",
            transport = "internal",
            hasResidentKey = true,
            hasUserVerification = true,
            isUserVerified = true,
        };
        await devTools.SendAsync("WebAuthn.enable");
        await devTools.SendAsync("WebAuthn.addVirtualAuthenticator", new() { ["options"] = device });
        await ada.Page.Register("ada");
        await ada.Page.FillAsync("#passkeyPassword", Client.Password);
        await ada.Presses("Add a passkey");
        await ada.Sees("Never used");
        await ada.Page.GotoAsync("/");
        return ada;
    }
}
