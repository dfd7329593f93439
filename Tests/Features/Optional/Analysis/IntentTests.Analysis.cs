namespace Games.Tests.Browser;

public partial class IntentTests
{
    [Fact]
    public async Task A_tap_on_the_analysis_board_leaves_typed_moves_alone()
    {
        await using var site = await Site.StartInRealTime();
        await using var visitor = await Person.Arrive(site, "visitor", "/analysis");
        await visitor.Page.IsLive();
        await visitor.Page.FillAsync("#moves", "4455");

        await visitor.Drop(0);

        await visitor.Page.WaitForURLAsync("**/analysis?moves=1");
        await visitor.Find("#moves").Holds("4455");
    }

    [Fact]
    public async Task An_aborted_game_offers_no_review()
    {
        await using var site = await Site.StartInRealTime();
        using var match = await Duel.Start(site, "4");
        await match.Red.Post($"{match.Path}/abort").Is(204);

        await using var viewer = await Person.Arrive(site, "viewer", match.Path);

        await viewer.Sees("Aborted");
        await viewer.Page.GetByText("Review the game").IsHidden();
    }
}
