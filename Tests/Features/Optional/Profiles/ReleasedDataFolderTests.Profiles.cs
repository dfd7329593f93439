namespace Games.Tests.Db;

public partial class ReleasedDataFolderTests
{
    [Fact]
    public async Task Its_accounts_are_as_they_were()
    {
        await using var site = await Open();
        using var client = new Client(site);

        await client.LogIn("troll").Is(403);
        await client.LogIn("leaver").Is(400);
        await client.LogIn("Zoë").Is(303);

        var profile = await client.Open("/players/zoë");
        Assert.Equal("1741?", profile.Figure("Rating"));
        Assert.Equal("1", profile.Figure("Wins"));
        Assert.Contains("small grid, fast speed", profile.Text);
        Assert.Contains("3+2", profile.TextOf($".history a[href='{RatedGame}']"));
    }
}
