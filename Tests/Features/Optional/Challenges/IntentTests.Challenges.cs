namespace Games.Tests.Browser;

public partial class IntentTests
{
    [Fact]
    public async Task A_second_tap_on_accepting_a_challenge_meets_no_other_control()
    {
        await using var site = await Site.StartInRealTime();
        using var friend = new Client(site, "friend");
        await using var owner = await Person.Arrive(site, "owner", "/register", Person.Phone(375, 553));
        await owner.Page.Register("owner");
        await owner.Sees("Play Connect 4 with a friend");
        await owner.Page.GotoAsync(await friend.Create("/games?opponent=owner"));
        await owner.Page.IsLive();
        await owner.Find("#accept").EvaluateAsync(TapAgainOnceReplaced);

        await owner.Page.TapAsync("#accept");

        Assert.Equal("nothing", await owner.Page.EvaluateAsync<string>("secondTap"));
    }
}
