namespace Games.Tests.Features;

/// <summary>What the server does for a player who is far away. In a 1+0 game, each move adds 390 ms of quota.</summary>
[Trait("Category", "Storage")]
public class LagTests
{
    const string OneMinute = "/games?clock=1+0";

    [Theory]
    [InlineData("", 5_000)]
    [InlineData("4800", 4_800)]
    [InlineData("0", 3_830)]
    [InlineData("-9000000000", 3_830)]
    [InlineData("9000000000000", 5_000)]
    public async Task A_move_is_charged_its_thinking_time_as_far_as_the_quota_believes_it(string thinkMs, long charged)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", OneMinute);
        await site.Pass(5);

        await match.Red.Post($"{match.Path}/drop?col=0&thinkMs={thinkMs}").Is(204);

        Assert.Equal(60_000 - charged, await RedsClock(match));
    }

    [Fact]
    public async Task A_quota_that_was_used_up_stays_so_through_a_restart()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", OneMinute);
        await site.Pass(5);
        await match.Red.Post($"{match.Path}/drop?col=0&thinkMs=0").Is(204);

        await site.Restart();
        await match.Play("2");
        await site.Pass(5);
        await match.Red.Post($"{match.Path}/drop?col=0&thinkMs=0").Is(204);

        Assert.Equal(60_000 - 3_830 - 4_610, await RedsClock(match));
    }

    [Fact]
    public async Task A_quota_holds_at_most_seven_moves_worth()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "12121221212134", OneMinute);
        await site.Pass(5);

        await match.Red.Post($"{match.Path}/drop?col=6&thinkMs=0").Is(204);

        Assert.Equal(55_000 + 7 * 390, await RedsClock(match));
    }

    [Fact]
    public async Task The_flag_waits_for_a_move_that_was_made_in_time()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", OneMinute);
        await site.Pass(60.5);

        await match.Red.Post($"{match.Path}/drop?col=0").IsRefused(409, "time has run out");
        await match.Red.Post($"{match.Path}/drop?col=0&thinkMs=59900").Is(204);

        Assert.Equal(100, await RedsClock(match));
    }

    [Theory]
    [InlineData("1+0", 61.17)]
    [InlineData("10+0", 602)]
    public async Task The_flag_waits_no_longer_than_the_quota_or_two_seconds(string clock, double seconds)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", $"/games?clock={clock}");
        await site.Pass(seconds + 0.001);

        await match.Red.Post($"{match.Path}/drop?col=0&thinkMs=0").Is(409);

        await site.RunUntilStatus(match.Path, "finished");
        await match.HasResult("finished", winner: 1, "time");
    }

    [Fact]
    public async Task A_turn_is_held_until_its_tick()
    {
        await using var site = await Site.Start();
        using var green = new Client(site, "green");
        var game = await green.Create("/snake?mode=solo&grid=small&speed=fast");

        await green.Post($"{game}/turn?dir=down&tick=5").Is(204);
        site.Advance(Rounds.ShortCountdown);
        await site.RunUntilStatus(game, "finished");

        var before = await green.Export(game, tick: 4);
        var after = await green.Export(game, tick: 5);
        Assert.Equal("right", before.Snakes[0].Heading);
        Assert.Equal("down", after.Snakes[0].Heading);
    }

    [Fact]
    public async Task A_turn_for_more_than_a_second_ahead_is_refused_and_starts_nothing()
    {
        await using var site = await Site.Start();
        using var green = new Client(site, "green");
        var game = await green.Create("/snake?mode=solo");

        await green.Post($"{game}/turn?dir=down&tick=8").IsRefused(400, "one second ahead, which is 7");

        Assert.Equal("waiting", await green.StatusOf(game));
    }

    static async Task<long> RedsClock(Duel match)
    {
        var export = await match.Export();
        return export.ClockMs![0];
    }
}
