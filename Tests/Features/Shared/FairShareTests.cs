namespace Games.Tests.Features;

/// <summary>One visitor cannot hold up or hide the rest.</summary>
[Trait("Category", "Storage")]
public partial class FairShareTests
{
    [Theory]
    [InlineData("update turn_games set log = '4 4 4 4 4 4 4'")]
    [InlineData("update games set capacity = 0")]
    [InlineData("update games set capacity = 1")]
    public async Task A_damaged_seek_stops_no_quick_match(string damage)
    {
        await using var site = await Site.Start();
        using var first = new Client(site, "first");
        using var second = new Client(site, "second");
        var damaged = await first.Create("/games/match");
        await site.Execute(damage);
        await site.Restart();

        var seek = await second.Create("/games/match");

        Assert.NotEqual(damaged, seek);
        Assert.Equal(seek, await first.Create("/games/match"));
    }
}
