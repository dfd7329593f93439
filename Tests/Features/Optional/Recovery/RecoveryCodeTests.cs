namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class RecoveryCodeTests
{
    const string NewPassword = "a new password";

    [Fact]
    public async Task A_code_works_once_however_it_is_typed_and_ends_other_sessions_and_tokens()
    {
        await using var site = await Site.Start();
        using var ada = new Client(site, "ada");
        using var phone = new Client(site, "ada");
        await ada.Register();
        var (_, program) = await ada.NewToken();
        var code = await NewCode(ada);
        Assert.Equal(0, await site.Count($"recovery_codes where hash like '%{code[..4]}-%'"));

        await Recover(phone, code, "short").Is(400);
        await Recover(phone, $" {code.ToUpperInvariant().Replace('-', ' ')} ").Is(303);

        Assert.True(await phone.IsLoggedIn());
        Assert.False(await ada.IsLoggedIn());
        await program.Post("/games").Is(401);
        await Recover(ada, code).Is(400);
        await ada.LogIn(password: NewPassword).Is(303);
    }

    [Fact]
    public async Task A_new_code_takes_the_password_and_replaces_the_old()
    {
        await using var site = await Site.Start();
        using var ada = new Client(site, "ada");
        await ada.Register();
        var old = await NewCode(ada);

        await ada.Post("/account/recovery-code?password=guess").IsRefused(400, "not your current password");
        var code = await NewCode(ada);

        await Recover(ada, old).Is(400);
        await Recover(ada, code).Is(303);
    }

    [Fact]
    public async Task Wrong_codes_are_limited_like_wrong_passwords()
    {
        await using var site = await Site.Start("--Limits:Enabled", "true", "--Limits:FailedLoginsPerName", "2");
        using var ada = new Client(site, "ada");
        await ada.Register();
        var code = await NewCode(ada);

        await Recover(ada, "wrong").Is(400);
        await Recover(ada, "").Is(400);

        await Recover(ada, code).Is(429);
    }

    [Theory]
    [InlineData("ban", 403)]
    [InlineData("reset-password", 400)]
    public async Task A_code_does_not_undo_what_the_host_has_done(string command, int status)
    {
        await using var site = await Site.Start();
        using var ada = new Client(site, "ada");
        await ada.Register();
        var code = await NewCode(ada);

        await site.Command(command, "ada");

        await Recover(ada, code).Is(status);
    }

    [Fact]
    public async Task Registering_shows_a_code_until_it_is_saved_and_the_login_page_leads_to_its_form()
    {
        await using var site = await Site.StartInRealTime();
        await using var ada = await Person.Arrive(site, "ada", "/register");
        await ada.Page.Register("ada");
        var code = await ada.Find("#recovery-code input").InputValueAsync();
        await ada.Page.GotoAsync("/leaderboard");
        await ada.Page.IsLive();
        await ada.Presses("I have saved it");
        await ada.Find("#recovery-code").Number(0);
        await ada.Page.ReloadAsync();
        await ada.Find("#recovery-code").Number(0);

        await using var phone = await Person.Arrive(site, "ada", "/login");
        await phone.Page.GetByText("Use your recovery code").ClickAsync();
        await phone.Page.FillAsync("#code", code);
        await phone.Page.FillAsync("#username", "ada");
        await phone.Page.FillAsync("#newPassword", NewPassword);
        await phone.Presses("Set the password and log in");

        await phone.Sees("Your password is changed");
        Assert.NotEqual(code, await phone.Find("#recovery-code input").InputValueAsync());
    }

    [Fact]
    public async Task A_code_that_another_device_has_replaced_is_not_offered_for_saving()
    {
        await using var site = await Site.StartInRealTime();
        await using var ada = await Person.Arrive(site, "ada", "/register");
        await ada.Page.Register("ada");
        await ada.Sees("Save your recovery code");
        using var laptop = new Client(site, "ada");
        await laptop.LogIn().Is(303);

        await NewCode(laptop);

        await ada.Page.ReloadAsync();
        await ada.Find("#recovery-code").Number(0);
    }

    [Fact]
    public async Task A_refused_password_leaves_the_code_in_its_box()
    {
        await using var site = await Site.Start();
        using var ada = new Client(site, "ada");
        await ada.Register();
        var code = await NewCode(ada);

        var refused = await Recover(ada, code, "short").Is(400);

        Assert.Equal(code, refused.Page.AttributeOf("#code", "value"));
    }

    static async Task<string> NewCode(Client account)
    {
        var answer = await account.Post("/account/recovery-code", new { password = Client.Password }).Is(200);
        return (string)answer.Json["code"]!;
    }

    static Task<Answer> Recover(Client browser, string code, string newPassword = NewPassword) =>
        browser.Form("/recover", ("username", browser.Name), ("code", code), ("newPassword", newPassword));
}
