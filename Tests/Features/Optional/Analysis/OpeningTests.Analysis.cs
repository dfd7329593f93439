namespace Games.Tests.Features;

public partial class OpeningTests
{
    [Fact]
    public async Task A_review_blames_nobody_for_the_opening()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, route: Balanced);
        await match.Red.Post($"{match.Path}/resign").Is(204);

        using var stream = await match.Red.Watch(match.Path);

        var review = await stream.Shows("#review", "changed the outcome");
        Assert.False(review.Has(".mistakes li"));
    }
}
