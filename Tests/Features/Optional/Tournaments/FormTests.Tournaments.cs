namespace Games.Tests.Browser;

public partial class FormTests
{
    [Fact]
    public async Task A_second_player_is_removed_before_the_first_removal_is_answered()
    {
        await using var site = await Site.StartInRealTime();
        await using var organiser = await Person.Arrive(site, "organiser", "/tournaments");
        await organiser.Page.FillAsync("[name=name]", "Club");
        using var club = new Club(site, new Client(site), await organiser.StartGame());
        await club.AddPlayers(3);
        await organiser.Find(".standings li").Number(3);
        var release = new TaskCompletionSource();
        await organiser.Page.RouteAsync("**/remove", async route =>
        {
            await release.Task;
            await route.ContinueAsync();
        });

        foreach (var row in (int[])[0, 1])
        {
            await organiser.Find(".standings button").Nth(row).ClickAsync();
            await organiser.Page.ClickAsync("#remove-entrant");
        }
        release.SetResult();

        await organiser.Find(".standings bdi").SayExactly(["p3"]);
    }
}
