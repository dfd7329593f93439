namespace Games.Tests.Features;

public partial class OneLiveGameTests
{
    [Theory]
    [InlineData(Blitz)]
    [InlineData("/snake?speed=relaxed&grid=large")]
    public async Task A_tournament_passes_over_someone_who_is_playing_elsewhere(string route)
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 3);
        using var friend = new Client(site, "friend");
        await club.Players["p1"].Join(await friend.Create(route));

        await club.Start();

        var game = Assert.Single(await club.NextGames(site, 1));
        Assert.Equal(["p2", "p3"], game.Players.Order());
    }

    [Fact]
    public async Task A_game_that_was_begun_as_a_guest_keeps_the_account_busy_until_it_ends()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 3);
        await club.Players["p1"].Register("owner");
        await club.Reconnect(_ => true);
        using var elsewhere = await Duel.Start(site, route: Blitz);
        await elsewhere.Red.LogIn("owner").Is(303);
        await club.Start();
        Assert.DoesNotContain("owner", Assert.Single(await club.NextGames(site, 1)).Players);
        await club.AddPlayers(1);

        await elsewhere.Red.Post($"{elsewhere.Path}/resign").Is(204);

        Assert.Contains("owner", (await club.NextGames(site, 2))[1].Players);
    }

    [Fact]
    public async Task A_heat_left_over_from_a_finished_tournament_blocks_nobody_after_a_restart()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2, "game=snake");
        await club.Start();
        await club.NextGames(site, 1);
        await club.Organiser.Post($"{club.Path}/finish").Is(204);
        await site.Restart();
        using var next = new Club(site, club.Organiser, await club.Organiser.Create("/tournaments?name=Next"));
        await club.Reconnect(_ => true);
        await Task.WhenAll(club.Players.Values.Select(player => player.Join(next.Path)));

        await next.Start();

        await next.NextGames(site, 1);
    }
}
