namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public partial class RatingTests
{
    [Fact]
    public async Task A_rated_game_needs_two_accounts()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var guest = new Client(site, "guest");
        await host.Register();
        var game = await host.Create("/games?rated=true");
        var fields = new { nickname = "guest", rated = true };

        await guest.Post("/games", fields).IsRefused(401, "between accounts");
        await guest.Post("/games/match", fields).IsRefused(401, "between accounts");
        await guest.Post($"{game}/join", fields).IsRefused(401, "between accounts");
        await host.Post("/games?rated=true&computer=1").IsRefused(400, "cannot be rated");

        Assert.Equal(1, await site.People());
    }

    [Fact]
    public async Task Endings_that_race_are_rated_once()
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site, "121212", "clock=1+0");
        using var yellow = await match.Yellow.Watch(match.Path);

        await Task.WhenAll(
            match.Red.Post($"{match.Path}/drop?col=0"),
            site.Pass(61),
            match.Red.Post($"{match.Path}/resign"),
            match.Yellow.Post($"{match.Path}/resign")
        );

        var end = await site.RunUntil(yellow.Shows(".rating", "+241"));
        Assert.Contains("−241", end.TextOf(".seats"));
        Assert.Equal(2, await site.Count("rating_changes"));
        Assert.Equal(1, await site.Count("tallies where wins = 1 and losses = 0"));
        Assert.Equal(1, await site.Count("ratings where points > 1741.4 and points < 1741.6"));
    }

    [Fact]
    public async Task A_result_whose_ratings_cannot_be_stored_is_not_stored()
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site, "121212");
        await site.Execute("alter table tallies rename to elsewhere");

        await match.Red.Post($"{match.Path}/drop?col=0").Is(503);

        await match.HasResult("playing");
        Assert.Equal(0, await site.Count("ratings"));
    }
}
