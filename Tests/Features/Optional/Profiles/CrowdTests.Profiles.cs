namespace Games.Tests.Features;

public partial class CrowdTests
{
    [Fact]
    public async Task A_guest_who_logs_in_rewrites_only_their_own_games()
    {
        await using var site = await Site.Start();
        using var earlier = await Duel.StartRated(site, Duel.RedWins);
        using var asGuest = await Duel.Start(site, Duel.RedWins);
        var revision = await site.Get<Database>().Read(db => db.FindGame(earlier.Id)!.Revision);

        await asGuest.Yellow.LogIn("red").Is(303);

        Assert.Equal(1, await site.Count($"games where id = '{earlier.Id}' and revision = {revision}"));
        var profile = await earlier.Red.Open("/players/red");
        Assert.Equal("1", profile.Figure("Wins"));
        Assert.Equal("1", profile.Figure("Losses"));
    }
}
