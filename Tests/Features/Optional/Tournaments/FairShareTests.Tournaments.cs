namespace Games.Tests.Features;

public partial class FairShareTests
{
    [Theory]
    [InlineData("/tournaments?listed=true&name=Cup", 10)]
    [InlineData("/games?listed=true", 25)]
    [InlineData("/games?listed=true&computer=1", 25)]
    [InlineData("/snake?listed=true", 25)]
    public async Task One_guest_cannot_push_another_off_a_list(string route, int count)
    {
        await using var site = await Site.Start();
        using var modest = new Client(site, "modest");
        using var greedy = new Client(site, "greedy");
        using var visitor = new Client(site);
        var own = await modest.Create(route);
        for (var time = 0; time < count; time++)
        {
            site.Advance(TimeSpan.FromMilliseconds(1));
            await greedy.Create(route);
        }

        var lobby = await visitor.Get("/");

        Assert.Contains(own, lobby.Body);
    }

    [Fact]
    public async Task A_tournaments_line_has_only_the_running_and_the_latest_games()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 24);
        await club.Start();
        for (var round = 0; round < 2; round++)
        {
            var games = await club.NextGames(site, 12);
            await Task.WhenAll(games.Select(game => club.Win(game, game.Players[0])));
        }
        await club.NextGames(site, 12);

        using var stream = await club.Organiser.Follow(club.Path);

        var line = await stream.Gets("standings");
        Assert.Equal(20 + 12, line["games"]!.AsArray().Count);
        Assert.Equal(36, (await club.Export()).Games.Length);
    }
}
