namespace Games.Tests.Browser;

public partial class SeriousPlayTests
{
    [Fact]
    public async Task A_seeker_in_another_tab_is_told_that_their_opponent_is_here()
    {
        await using var site = await Site.StartInRealTime();
        using var other = new Client(site, "other");
        await using var phone = await Person.Arrive(site, "phone", options: Person.Phone());
        await phone.Page.IsLive();
        await phone.Page.FillAsync("#nickname", "phone");
        await phone.Presses("Play a stranger");
        await phone.Presses("10+0 Rapid");
        await phone.Sees("Finding an opponent");
        await phone.Page.IsUsable();
        var elsewhere = await phone.OpenTab("/analysis");
        await phone.Page.SetHidden(true);

        var game = await other.Create("/games/match?clock=10+0");

        await elsewhere.Locator($"#notices a[href$='{game}']").Says("other");
    }

    [Fact]
    public async Task A_mistake_in_a_review_leads_to_the_analysis_board()
    {
        await using var site = await Site.StartInRealTime();
        using var match = await Duel.Start(site, "4455667");
        await using var viewer = await Person.Arrive(site, "viewer", match.Path);
        var page = viewer.Page;
        var discs = viewer.Find(".board .disc:visible");
        await viewer.Sees("moves changed the outcome");
        await page.IsUsable();
        await page.ClickAsync("#mistake-4 a");
        await discs.Number(3);
        await viewer.Find("#earlier .column.better").Number(1);
        await page.GetByLabel("Next move").ClickAsync();

        await page.ClickAsync("#analyse");
        await viewer.Sees("red wins in 2");
        await page.IsLive();
        await page.Keyboard.PressAsync("6");
        await page.WaitForURLAsync("**/analysis?moves=44556");
        await page.IsUsable();
    }
}
