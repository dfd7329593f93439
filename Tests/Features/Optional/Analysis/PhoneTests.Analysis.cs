namespace Games.Tests.Browser;

public partial class PhoneTests
{
    [Fact]
    public async Task A_refused_paste_shows_its_reason_and_no_verdict()
    {
        await using var site = await Site.StartInRealTime();
        await using var phone = await Person.Arrive(site, "phone", "/analysis", Person.Phone(375, 553));
        await phone.Page.FillAsync("#moves", "48");

        await phone.Presses("Analyse");

        await phone.Find("#moves-error").Says("Move 2");
        await phone.Find("#moves-error").IsWhollyInView();
        await phone.Find("#verdicts").Number(0);
    }

    [Fact]
    public async Task The_analysis_board_takes_quick_taps_in_place_and_Back_undoes_one()
    {
        await using var site = await Site.StartInRealTime();
        await using var phone = await Person.Arrive(site, "phone", "/analysis", Person.Phone());
        await phone.Page.IsLive();
        await phone.Page.EvaluateAsync("window.neverReloaded = true");

        await phone.Page.EvaluateAsync("[3, 3, 4, 2].forEach(at => document.getElementById(`column-${at}`).click())");

        await phone.Page.WaitForURLAsync("**/analysis?moves=4453");
        await phone.Find("#board .disc").Number(4);
        await phone.Page.GoBackAsync();
        await phone.Find("#board .disc").Number(3);
        Assert.True(await phone.Page.EvaluateAsync<bool>("window.neverReloaded"));
    }

    [Fact]
    public async Task A_game_that_has_just_ended_leads_to_its_review_and_its_record()
    {
        await using var site = await Site.StartInRealTime();
        using var match = await Duel.Start(site, "445566");
        await using var phone = await Person.Arrive(site, "phone", match.Path, Person.Phone(375, 553));
        await phone.Page.IsLive();
        await match.Play("7");
        await phone.Find("#record").Holds("4455667");

        await phone.Page.GetByText("Review the game").ClickAsync();

        await phone.Find("#review .graph").IsInView();
    }
}
