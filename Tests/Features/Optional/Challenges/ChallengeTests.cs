namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class ChallengeTests
{
    [Fact]
    public async Task A_guest_challenges_an_account_that_is_online_which_is_told_and_accepts()
    {
        await using var site = await Site.Start();
        using var owner = new Client(site, "owner");
        using var guest = new Client(site, "guest");
        using var stranger = new Client(site, "stranger");
        await owner.Register();
        using var anyPage = await owner.Watch("/site");
        using var lobby = await guest.Watch("/lobby");
        await site.RunUntil(lobby.Shows("#online-accounts", "owner"));

        var game = await guest.Create("/games?opponent=OWNER");

        await anyPage.Shows("#notices", "challenges you to Connect 4");
        await stranger.Post($"{game}/join?nickname=stranger").IsRefused(409, "full");
        await owner.Join(game);
        Assert.Equal("playing", await owner.StatusOf(game));
    }

    [Theory]
    [InlineData("opponent=nobody", "none of that name")]
    [InlineData("opponent=owner", "yourself")]
    [InlineData("opponent=owner&computer=1", "not both")]
    public async Task A_challenge_to_nobody_is_refused(string fields, string cause)
    {
        await using var site = await Site.Start();
        using var owner = new Client(site, "owner");
        await owner.Register();

        await owner.Post($"/games?{fields}").IsRefused(400, cause);
    }

    [Fact]
    public async Task One_person_cannot_flood_another()
    {
        await using var site = await Site.Start();
        using var owner = new Client(site, "owner");
        using var pest = new Client(site, "pest");
        await owner.Register();

        for (var time = 0; time < 3; time++)
        {
            var game = await pest.Create("/games?opponent=owner");
            await pest.Post("/games?opponent=owner").IsRefused(409, "already");
            await owner.Delete(game).Is(204);
        }

        await pest.Post("/games?opponent=owner").IsRefused(429, "too many challenges");
        await site.Pass(601);
        await pest.Post("/games?opponent=owner").Is(303);
    }

    [Fact]
    public async Task An_account_can_turn_challenges_off()
    {
        await using var site = await Site.Start();
        using var owner = new Client(site, "owner");
        using var guest = new Client(site, "guest");
        await owner.Register();
        Assert.True((await guest.Open("/players/owner")).Has("#challenge"));

        await owner.Post("/account/challenges?allowed=false").Is(303);

        Assert.False((await guest.Open("/players/owner")).Has("#challenge"));
        await guest.Post("/games?opponent=owner&nickname=guest").IsRefused(403, "does not take challenges");
    }
}
