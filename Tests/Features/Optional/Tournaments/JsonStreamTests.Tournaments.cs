namespace Games.Tests.Features;

public partial class JsonStreamTests
{
    [Fact]
    public async Task A_tournament_tells_each_entrant_their_game()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2);
        using var entrant = await club.Players["p1"].Follow(club.Path);

        await club.Start();

        var game = Assert.Single(await club.NextGames(site, 1));
        await entrant.Gets($"\"game\":\"{game.Url}\"");
    }
}
