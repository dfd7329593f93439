namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class EntryTests
{
    const string Code = "Open Sesame";

    [Fact]
    public async Task A_page_leads_to_the_form_and_the_code_leads_back()
    {
        await using var site = await Site.Start("--Site:EntryCode", Code);
        using var visitor = new Client(site);

        var form = await visitor.Open(await visitor.Get("/leaderboard").Location());
        var returnUrl = form.AttributeOf("[name=returnUrl]", "value");
        await visitor.Post("/enter", new { code = "wrong", returnUrl }).IsRefused(400, "not the entry code");

        Assert.Equal("/leaderboard", await visitor.Post("/enter", new { code = " open sesame", returnUrl }).Location());
        await visitor.Open("/leaderboard");
    }

    [Fact]
    public async Task An_invitation_lets_a_friend_in_until_the_code_is_changed()
    {
        await using var site = await Site.Start("--Site:EntryCode", Code);
        using var host = new Client(site, "host");
        using var friend = new Client(site, "friend");
        await host.Post("/enter", new { code = Code });
        var game = await host.Create();
        var link = (await host.Open(game)).AttributeOf("#invite input", "value")!;
        Assert.DoesNotContain("sesame", link, StringComparison.OrdinalIgnoreCase);

        await friend.Open(link);
        await friend.Join(game);
        await site.Restart();
        await friend.Export(game);
        await site.Restart(moreFlags: ["--Site:EntryCode", "another"]);

        await friend.Get($"{game}/export").Is(401);
        await friend.Get(link).Is(303);
    }

    [Fact]
    public async Task One_visitors_guesses_are_limited_and_lock_out_nobody_else()
    {
        await using var site = await Site.Start("--Site:EntryCode", Code, "--Limits:Enabled", "true");
        using var guesser = new Client(site);
        for (var guess = 0; guess < 10; guess++)
        {
            await guesser.Post($"/enter?code={guess}").Is(400);
        }

        await guesser.Post("/enter", new { code = Code }).IsRefused(429, "wrong codes");
        using var classmate = new Client(site);
        await classmate.Post("/enter", new { code = Code }).Is(303);
    }

    [Fact]
    public async Task Guesses_without_a_cookie_are_limited_by_their_address()
    {
        await using var site = await Site.Start(
            "--Site:EntryCode",
            Code,
            "--Limits:Enabled",
            "true",
            "--Limits:FailedLoginsPerAddress",
            "12"
        );
        for (var guess = 0; guess <= 12; guess++)
        {
            using var guesser = new Client(site);
            await guesser.Post($"/enter?code={guess}").Is(guess < 12 ? 400 : 429);
        }
    }

    [Theory]
    [InlineData(".")]
    [InlineData(")")]
    [InlineData("%5D,")]
    [InlineData("%E3%80%82")]
    public async Task An_invitation_works_with_the_end_of_a_sentence_after_it(string ending)
    {
        await using var site = await Site.Start("--Site:EntryCode", Code);
        using var host = new Client(site, "host");
        using var friend = new Client(site, "friend");
        await host.Post("/enter", new { code = Code });
        var page = await host.Open(await host.Create());

        await friend.Finds(page.AttributeOf("#invite input", "value") + ending, "Join");
    }
}
