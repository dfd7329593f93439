using System.Buffers.Binary;
using Games.Features.Auth;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class AccountTests
{
    [Fact]
    public async Task A_refused_form_shows_every_error_with_the_name_but_no_password()
    {
        await using var site = await Site.Start();
        using var client = new Client(site);

        var answer = await client
            .Form("/register", ("username", "a/b"), ("password", "secret"), ("confirm", "hidden!"))
            .Is(400);

        Assert.Contains("cannot have", answer.Page.TextOf("#username-note"));
        Assert.Contains("8 to 256", answer.Page.TextOf("#password-note"));
        Assert.Contains("not the same", answer.Page.TextOf("#confirm-note"));
        Assert.Equal("a/b", answer.Page.AttributeOf("#username", "value"));
        Assert.DoesNotMatch("secret|hidden!", answer.Body + string.Concat(site.Logs));
        Assert.Equal(0, await site.People());
    }

    [Fact]
    public async Task All_spellings_of_a_name_are_one_account_even_in_a_race()
    {
        await using var site = await Site.Start();
        string[] spellings = ["Zoë", "zoë ", "Zoe\u0308"];

        var statuses = await Task.WhenAll(spellings.Select(name => new Client(site, name).Register().Status()));

        Assert.Equal([303, 400, 400], statuses.Order());
        foreach (var name in spellings)
        {
            await new Client(site, name).LogIn().Is(303);
        }
    }

    [Fact]
    public async Task A_password_counts_exactly_as_typed()
    {
        await using var site = await Site.Start();
        using var client = new Client(site, "red");
        var password = $" {new string('é', 254)} ";
        await client.Register(password: password).Is(303);

        await client.LogIn(password: password.Trim()).Is(400);
        await client.LogIn(password: password).Is(303);
    }

    [Fact]
    public async Task A_wrong_password_looks_like_an_unknown_name()
    {
        await using var site = await Site.Start();
        using var owner = new Client(site, "red");
        using var guesser = new Client(site);
        await owner.Register();
        await guesser.Get("/login");

        var wrong = await guesser.LogIn("red", "a guess").Is(400);
        var unknown = await guesser.LogIn("tan", "a guess").Is(400);

        Assert.Equal(wrong.Body.Replace("\"red\"", "\"tan\""), unknown.Body);
    }

    [Fact]
    public async Task A_hash_made_at_a_lower_cost_is_replaced_at_the_next_login()
    {
        // This site has the app's own hasher, and not the tests' cheap one.
        await using var site = await Site.StartWith(services =>
            services.Remove(services.Last(service => service.ServiceType == typeof(Passwords)))
        );
        using var client = new Client(site, "red");
        await client.Register();
        var cheapHash = Passwords.Hasher(1000).HashPassword("", Client.Password);
        await site.Execute($"update accounts set password_hash = '{cheapHash}'");

        await client.LogIn().Is(303);

        var account = await site.Get<AccountStore>().Find("red");
        var hash = Convert.FromBase64String(account!.PasswordHash);
        var iterations = BinaryPrimitives.ReadInt32BigEndian(hash.AsSpan(5));
        Assert.Equal(220_000, iterations);
    }

    [Fact]
    public async Task The_return_URL_only_leads_to_this_site()
    {
        await using var site = await Site.Start();
        using var client = new Client(site, "red");
        string[] foreign =
        [
            "https://elsewhere.test",
            "//elsewhere.test",
            "/\\elsewhere.test",
            "/\t/elsewhere.test",
            "/.//elsewhere.test",
            "~/x",
            "javascript:x",
            "/é",
            "/\r\nX: y",
        ];

        var registered = await client.Form(
            "/register?returnUrl=/games/abc%3Fx=1",
            ("username", "red"),
            ("password", "12345678"),
            ("confirm", "12345678")
        );

        Assert.Equal("/games/abc?x=1", registered.Location);
        foreach (var url in foreign)
        {
            Assert.Equal("/", await client.Get($"/login?returnUrl={Uri.EscapeDataString(url)}").Location());
        }
    }

    [Fact]
    public async Task A_guest_who_registers_keeps_their_running_game()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44");
        using var yellow = await match.Yellow.Watch(match.Path);

        await match.Red.Register("crimson");

        await yellow.Sees("crimson’s turn");
        await match.Play("1");
    }

    [Fact]
    public async Task A_guest_who_logs_in_brings_their_running_game_to_the_account()
    {
        await using var site = await Site.Start();
        using var laptop = new Client(site, "crimson");
        await laptop.Register();
        var older = await laptop.Create();
        using var match = await Duel.Start(site);

        await match.Red.LogIn("crimson");

        await laptop.Drop(match.Path, 3);
        var lobby = await match.Red.Open("/");
        Assert.True(lobby.Has($"#own-{older.Id()}"));
    }

    [Fact]
    public async Task An_account_plays_under_its_own_name_whatever_nickname_is_sent()
    {
        await using var site = await Site.Start();
        using var client = new Client(site, "ignored");
        await client.Register("crimson");

        var game = await client.Export(await client.Create());

        Assert.Equal("crimson", game.Players[0].Name);
    }

    [Fact]
    public async Task A_game_in_which_one_person_would_hold_both_seats_stays_as_it_is()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "4");
        await match.Red.Register("crimson");
        var before = await match.Export();

        await match.Yellow.LogIn("crimson").Is(303);

        var after = await match.Export();
        Assert.Equal(before.Json, after.Json);
        await match.Yellow.Post($"{match.Path}/drop?col=1").IsRefused(409, "not your turn");
    }

    [Fact]
    public async Task A_refused_change_of_password_shows_both_errors()
    {
        await using var site = await Site.Start();
        using var client = new Client(site, "red");
        await client.Register();

        var answer = await client.Form("/account/password", ("password", "wrong"), ("newPassword", "short")).Is(400);

        Assert.Contains("not your current", answer.Page.TextOf("#password-note"));
        Assert.Contains("8 to 256", answer.Page.TextOf("#newPassword-note"));
    }

    [Fact]
    public async Task A_new_password_ends_the_other_sessions_with_their_streams()
    {
        await using var site = await Site.Start();
        using var laptop = new Client(site, "red");
        using var phone = new Client(site, "red");
        await laptop.Register();
        await phone.LogIn();
        using var stream = await phone.Watch("/lobby");

        await laptop.Form("/account/password", ("password", Client.Password), ("newPassword", "five in a row")).Is(303);

        await stream.Ended.WaitAsync(Wait.Patience);
        Assert.True(await laptop.IsLoggedIn());
        Assert.False(await phone.IsLoggedIn());
        await phone.LogIn().Is(400);
        await phone.LogIn(password: "five in a row").Is(303);
    }

    [Fact]
    public async Task Deleting_an_account_leaves_opponents_their_games_without_the_name()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "445");
        await match.Red.Register("crimson");
        var waiting = await match.Red.Create();

        await match.Red.Form("/account/delete", ("password", "wrong")).Is(400);
        await match.Red.Form("/account/delete", ("password", Client.Password)).Is(303);

        var game = await match.Yellow.Export(match.Path);
        Assert.Equal("445", game.Moves);
        Assert.Equal("Deleted player", game.Players[0].Name);
        Assert.Equal(1, game.Winner);
        await match.Yellow.Get(waiting).Is(404);
        await match.Yellow.Post($"{match.Path}/rematch").IsRefused(409, "deleted");
        await match.Red.LogIn("crimson").Is(400);
        await match.Yellow.Register("crimson").Is(303);
    }

    [Fact]
    public async Task A_flash_shows_once_after_its_redirect()
    {
        await using var site = await Site.Start();
        using var client = new Client(site, "red");
        async Task LeadsToFlash(Task<Answer> redirect, string level)
        {
            var page = await client.Open(await redirect.Location());
            Assert.True(page.Has($"#flash .alert-{level}"));
        }

        await LeadsToFlash(client.Get("/account"), "warning");
        await LeadsToFlash(client.Register(), "success");
        await LeadsToFlash(client.Post("/logout"), "info");

        var lobby = await client.Open("/");
        Assert.False(lobby.Has("#flash"));
    }

    [Fact]
    public async Task The_host_resets_a_password_while_the_server_runs()
    {
        await using var site = await Site.Start();
        using var client = new Client(site, "Zoë");
        await client.Register();

        var unknown = await ServerProcess.RunCommand(
            site.DataDir,
            exitCode: 1,
            ["reset-password", "nobody", .. site.Flags]
        );
        var reset = await ServerProcess.RunCommand(site.DataDir, exitCode: 0, ["reset-password", "zoë", .. site.Flags]);

        Assert.Equal("There is no account named \"nobody\".", unknown);
        Assert.False(await client.IsLoggedIn());
        var newPassword = reset.Split('\n').Single(line => !line.Contains(' '));
        await client.LogIn(password: newPassword).Is(303);
    }
}
