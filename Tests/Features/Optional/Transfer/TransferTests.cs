namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class TransferTests
{
    [Fact]
    public async Task A_link_asks_first_and_then_makes_one_other_browser_the_same_guest()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var preview = new Client(site);
        using var laptop = new Client(site);
        var link = await LinkOf(match.Red);

        await preview.Finds(link, "Continue as red?");
        await match.Red.Post(link).Is(303);
        await laptop.Post($"{link}).").Is(303);

        await laptop.Drop(match.Path, 3);
        await match.Play("44");
        await preview.Post(link).IsRefused(404, "has been used");
    }

    [Fact]
    public async Task Of_ten_browsers_at_once_one_gets_in()
    {
        await using var site = await Site.Start();
        using var ada = new Client(site, "ada");
        await ada.Register();
        var link = await LinkOf(ada);
        var others = Enumerable.Range(0, 10).Select(_ => new Client(site)).ToList();

        await Task.WhenAll(others.Select(other => other.Post(link)));

        Assert.Single(await Task.WhenAll(others.Select(other => other.IsLoggedIn())), isIn => isIn);
        others.ForEach(other => other.Dispose());
    }

    [Theory]
    [InlineData("wait")]
    [InlineData("log out")]
    [InlineData("ban")]
    [InlineData("delete")]
    public async Task A_link_dies_after_ten_minutes_and_with_its_session(string change)
    {
        await using var site = await Site.Start();
        using var ada = new Client(site, "ada");
        using var other = new Client(site);
        await ada.Register();
        var link = await LinkOf(ada);

        await (
            change switch
            {
                "wait" => site.Pass(601),
                "log out" => ada.Post("/logout").Is(303),
                "ban" => site.Command("ban", "ada"),
                _ => ada.Post("/account/delete", new { password = Client.Password }).Is(303),
            }
        );

        await other.Post(link).Is(404);
    }

    [Fact]
    public async Task A_guest_in_the_other_browser_keeps_their_games_through_a_later_registering()
    {
        await using var site = await Site.Start();
        using var inMessenger = await Duel.Start(site, "44");
        using var inBrowser = await Duel.Start(site, "33");
        await inBrowser.Red.Say("/lobby", "hello");

        await inBrowser.Red.Post(await LinkOf(inMessenger.Red)).Is(303);
        await inMessenger.Red.Drop(inBrowser.Path, 0);
        await inBrowser.Red.Register("ada").Is(303);

        await inBrowser.Red.Drop(inMessenger.Path, 0);
        await inMessenger.Red.Finds("/", "logged out from somewhere else");
        await inBrowser.Red.Post("/account/delete", new { password = Client.Password }).Is(303);
        Assert.Equal(0, await site.Count("chat_messages where text = 'hello'"));
    }

    [Fact]
    public async Task The_sweep_passes_over_a_guest_whom_another_has_become()
    {
        await using var site = await Site.Start();
        using var first = new Client(site, "first");
        using var second = new Client(site, "second");
        using var idle = new Client(site, "idle");
        foreach (var guest in (Client[])[first, second, idle])
        {
            await guest.Delete(await guest.Create());
        }
        await second.Post(await LinkOf(first)).Is(303);

        await site.Restart(downtime: TimeSpan.FromDays(40));

        await site.RunUntil(async () => await site.Count("players where name = 'idle'") == 0);
    }

    [Fact]
    public async Task A_link_lets_its_owner_into_a_private_site_and_a_token_cannot_make_one()
    {
        await using var site = await Site.Start("--Site:EntryCode", "club");
        using var ada = new Client(site, "ada");
        using var phone = new Client(site);
        await ada.Post("/enter?code=club").Is(303);
        await ada.Register();
        var (_, program) = await ada.NewToken();
        await program.Post("/enter?code=club");

        await phone.Post(await LinkOf(ada)).Is(303);

        Assert.True(await phone.IsLoggedIn());
        await program.Post("/me/transfer").Is(403);
    }

    static async Task<string> LinkOf(Client player)
    {
        var answer = await player.Post("/me/transfer").Is(200);
        return new Uri((string)answer.Json["url"]!).PathAndQuery;
    }
}
