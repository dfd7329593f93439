using System.Buffers.Binary;
using System.Text.RegularExpressions;
using Games.Infrastructure.Accounts;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class AccountTests
{
    [Fact]
    public async Task A_refused_form_shows_every_error_and_the_name_but_no_password()
    {
        await using var site = await Site.Start();
        using var client = new Client(site);
        var page = (await client.Form("/register", ("username", "a/b"), ("password", "secret"), ("confirm", "hidden!"))).Is(400).Text;

        Assert.Matches("username-note[^<]*cannot have[^$]*password-note[^<]*8 to 256[^$]*confirm-note[^<]*not the same", page);
        Assert.Contains("value=\"a/b\"", page);
        Assert.DoesNotMatch("secret|hidden!", page + string.Concat(site.Logs));
        Assert.Equal(0, await site.People());
    }

    [Fact]
    public async Task All_spellings_of_a_name_are_one_account_even_in_a_race()
    {
        await using var site = await Site.Start();
        string[] spellings = ["Zoë", "zoë ", "Zoe\u0308"];
        var answers = await Task.WhenAll(spellings.Select(name => new Client(site, name).Register()));

        Assert.Equal([303, 400, 400], answers.Select(answer => answer.Status).Order());
        foreach (var name in spellings) (await new Client(site, name).LogIn()).Is(303);
    }

    [Fact]
    public async Task A_password_counts_exactly_as_typed_and_a_wrong_one_looks_like_an_unknown_name()
    {
        await using var site = await Site.Start();
        using Client owner = new(site, "red"), other = new(site);
        var password = $" {new string('é', 254)} ";
        (await owner.Register(password: password)).Is(303);

        await other.Get("/login");
        var wrong = (await other.LogIn("red", password.Trim())).Is(400).Body;
        Assert.Equal(wrong.Replace("\"red\"", "\"tan\""), (await other.LogIn("tan", password)).Is(400).Body);
        (await other.LogIn("red", password)).Is(303);
    }

    [Fact]
    public async Task A_hash_made_at_a_lower_cost_is_replaced_at_the_next_login()
    {
        await using var site = await Site.Start();
        using var client = new Client(site, "red");
        await client.Register();
        await site.Execute($"update accounts set password_hash = '{Passwords.Hasher(1000).HashPassword("", Client.Password)}'");

        (await client.LogIn()).Is(303);
        var hash = Convert.FromBase64String((await site.Get<AccountStore>().Find("red"))!.PasswordHash);
        Assert.Equal(220_000, BinaryPrimitives.ReadInt32BigEndian(hash.AsSpan(5)));
    }

    [Fact]
    public async Task The_return_URL_only_leads_to_this_site()
    {
        await using var site = await Site.Start();
        using var client = new Client(site, "red");
        Assert.Equal("/games/abc?x=1", (await client.Form("/register?returnUrl=/games/abc%3Fx=1", ("username", "red"), ("password", "12345678"), ("confirm", "12345678"))).Location);
        foreach (var url in (string[])["https://elsewhere.test", "//elsewhere.test", "/\\elsewhere.test", "/\t/elsewhere.test", "/.//elsewhere.test", "~/x", "javascript:x", "/é", "/\r\nX: y"])
        {
            Assert.Equal("/", (await client.Get($"/login?returnUrl={Uri.EscapeDataString(url)}")).Location);
        }
    }

    [Fact]
    public async Task A_guest_keeps_running_games_on_registering_and_on_logging_in()
    {
        await using var site = await Site.Start();
        using Duel first = await Duel.Start(site, "44"), second = await Duel.Start(site);
        using var opponent = await first.Yellow.Watch(first.Path);

        await first.Red.Register("crimson");
        await opponent.Sees("crimson’s turn");
        await first.Play("1");
        await second.Red.LogIn("crimson");
        await first.Red.Drop(second.Path, 3);

        Assert.Contains(first.Path, (await second.Red.Get("/")).Body);
        Assert.Equal("crimson", (string?)(await first.Red.Export((await first.Red.Post("/games?nickname=ignored")).Location))["players"]![0]!["name"]);
    }

    [Fact]
    public async Task A_game_in_which_one_person_would_hold_both_seats_stays_as_it_is()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "4");
        await match.Red.Register("crimson");
        var before = (await match.Red.Export(match.Path)).ToJsonString();

        (await match.Yellow.LogIn("crimson")).Is(303);
        Assert.Equal(before, (await match.Red.Export(match.Path)).ToJsonString());
        (await match.Yellow.Post($"{match.Path}/drop?col=1")).IsRefused(409, "not your turn");
    }

    [Fact]
    public async Task A_new_password_ends_the_other_sessions_and_their_streams()
    {
        await using var site = await Site.Start();
        using Client laptop = new(site, "red"), phone = new(site, "red");
        await laptop.Register();
        await phone.LogIn();
        using var stream = await phone.Watch("/lobby");

        Assert.Matches("not your current[^$]*8 to 256", (await laptop.Form("/account/password", ("password", "wrong"), ("newPassword", "short"))).Is(400).Body);
        (await laptop.Form("/account/password", ("password", Client.Password), ("newPassword", "five in a row"))).Is(303);

        await stream.Ended.WaitAsync(Wait.Patience);
        Assert.Equal((true, false), (await laptop.IsLoggedIn(), await phone.IsLoggedIn()));
        (await phone.LogIn()).Is(400);
        (await phone.LogIn(password: "five in a row")).Is(303);
    }

    [Fact]
    public async Task Deleting_an_account_leaves_opponents_their_games_without_the_name()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "445");
        await match.Red.Register("crimson");
        var waiting = await match.Red.Create();

        (await match.Red.Form("/account/delete", ("password", "wrong"))).Is(400);
        (await match.Red.Form("/account/delete", ("password", Client.Password))).Is(303);

        var game = await match.Yellow.Export(match.Path);
        Assert.Equal(("445", "Deleted player", 1), ((string?)game["moves"], (string?)game["players"]![0]!["name"], (int?)game["winner"]));
        (await match.Yellow.Get(waiting)).Is(404);
        (await match.Yellow.Post($"{match.Path}/rematch")).IsRefused(409, "deleted");
        (await match.Red.LogIn("crimson")).Is(400);
        (await match.Yellow.Register("crimson")).Is(303);
    }

    [Fact]
    public async Task A_flash_survives_one_redirect_and_shows_once()
    {
        await using var site = await Site.Start();
        using var client = new Client(site, "red");
        async Task<string> Level(Task<Answer> redirect) => Regex.Match((await client.Get((await redirect).Location)).Body, "id=\"flash\"[^$]*?alert-(\\w+)").Groups[1].Value;

        Assert.Equal("warning", await Level(client.Get("/account")));
        Assert.Equal("success", await Level(client.Register()));
        Assert.Equal("info", await Level(client.Post("/logout")));
        Assert.DoesNotContain("id=\"flash\"", (await client.Get("/")).Body);
    }

    [Fact]
    public async Task The_host_resets_a_password_while_the_server_runs()
    {
        await using var site = await Site.Start();
        using var client = new Client(site, "Zoë");
        await client.Register();

        using var unknown = new ChildProcess(site.DataDir, [.. ServerProcess.Command, "reset-password", "nobody", .. site.Flags]);
        using var reset = new ChildProcess(site.DataDir, [.. ServerProcess.Command, "reset-password", "zoë", .. site.Flags]);
        Assert.Equal((1, 0), (await unknown.ExitCode(), await reset.ExitCode()));

        Assert.Equal("There is no account named \"nobody\".", unknown.Output);
        Assert.False(await client.IsLoggedIn());
        (await client.LogIn(password: reset.Lines.Single(line => !line.Contains(' ')))).Is(303);
    }
}
