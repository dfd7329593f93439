namespace Games.Tests.Features;

public partial class LinkTests
{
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
