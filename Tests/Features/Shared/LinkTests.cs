namespace Games.Tests.Features;

public partial class LinkTests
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
}
