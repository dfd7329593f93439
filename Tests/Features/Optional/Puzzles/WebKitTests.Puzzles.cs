namespace Games.Tests.Browser;

public partial class WebKitTests
{
    [Fact(Timeout = TimeLimits.SlowMs)]
    public async Task A_visitor_solves_a_puzzle()
    {
        await using var site = await Site.StartInRealTime();
        await using var visitor = await WebKit.Arrive(site, Features.PuzzleTests.Path);

        await visitor.Click("#column-6");
        await visitor.Finds("#announcement", "Red wins in 2");
        await visitor.Click("#column-5");
        await visitor.Finds("#announcement", "Red wins in 1");
        await visitor.Click("#column-5");

        await visitor.Finds("#announcement", "Solved");
    }
}
