namespace Games.Tests.Features;

public partial class OneLiveGameTests
{
    [Theory]
    [InlineData("/games")]
    [InlineData("/snake")]
    public async Task The_challenge_of_someone_who_is_busy_waits(string route)
    {
        await using var site = await Site.Start();
        using var owner = new Client(site, "owner");
        await owner.Register();
        using var elsewhere = await Duel.Start(site, route: Blitz);
        var challenge = await elsewhere.Red.Create($"{route}?opponent=owner");

        await owner.Post($"{challenge}/join").IsRefused(409, "other player is in the middle");
        await elsewhere.Red.Post($"{elsewhere.Path}/resign").Is(204);

        await owner.Join(challenge);
    }
}
