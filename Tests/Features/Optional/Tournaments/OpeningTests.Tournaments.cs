using Games.Connect4;

namespace Games.Tests.Features;

public partial class OpeningTests
{
    [Fact]
    public async Task A_tournament_takes_them_too()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2, "openings=balanced");
        await club.Start();

        var game = Assert.Single(await club.NextGames(site, 1));

        Assert.Contains(await club.DuelAt(game).Moves(), BalancedOpenings.All);
    }
}
