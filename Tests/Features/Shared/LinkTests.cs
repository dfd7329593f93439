namespace Games.Tests.Features;

public class LinkTests
{
    [Theory]
    [InlineData("/games")]
    [InlineData("/snake")]
    public async Task A_link_that_a_sentence_has_mangled_leads_to_its_game(string route)
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        var game = await host.Create(route);

        foreach (var mangled in (string[])[$"{game}.", $"{game}),", $"{game}。", game.ToUpperInvariant()])
        {
            var answer = await host.Get(mangled).Is(302);
            Assert.Equal(game, answer.Header("Location"));
        }
    }

    [Fact]
    public async Task Every_page_and_the_preview_image_answer_HEAD()
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site);
        var page = await match.Red.Open(match.Path);
        var image = page.AttributeOf("[property='og:image']", "content")!;
        string[] paths =
        [
            "/",
            match.Path,
            "/players/red",
            "/leaderboard",
            "/analysis",
            image,
            "/robots.txt",
            "/favicon.ico",
        ];

        foreach (var path in paths)
        {
            var answer = await match.Red.Send(HttpMethod.Head, path).Is(200);
            Assert.Equal("", answer.Body);
        }
    }
}
