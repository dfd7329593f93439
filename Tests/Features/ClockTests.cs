using Games.Connect4;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class ClockTests
{
    [Theory]
    [InlineData("clock=3%2B2", 180_000)]
    [InlineData("clock=60+60", 3_600_000)]
    [InlineData("clock=custom&minutes=7&increment=0", 420_000)]
    [InlineData("clock=none", null)]
    public async Task Clocks_stand_until_both_have_moved(string terms, int? milliseconds)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "4", $"/games?{terms}");
        await site.Pass(20);
        Assert.Equal(milliseconds is null ? null : $"[{milliseconds},{milliseconds}]", (await match.Red.Export(match.Path))["clockMs"]?.ToJsonString());
    }

    [Fact]
    public async Task A_clock_out_of_range_is_refused_and_stores_nothing()
    {
        await using var site = await Site.Start();
        using var red = new Client(site);
        foreach (var clock in (string[])["0+0", "61+0", "3+61", "3", "3+-1", "1.5+0", "3+2+1", "soon"])
        {
            foreach (var route in (string[])["/games", "/games/match"]) (await red.Post(route, new { nickname = "red", clock })).IsRefused(400, "1 to 60 minutes");
        }
        Assert.Equal(0, await site.People());
    }

    [Fact]
    public async Task A_flag_falls_with_nobody_watching_and_the_game_out_of_memory()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "445", "/games?clock=10+0");
        await site.Pass(400);
        Assert.Equal(0, site.Get<Instances<Game>>().Count);

        await site.Pass(201);
        await Wait.Until(async () => await site.Count("games where status = 'finished'") == 1);
        Assert.Equal(("finished", 0, "time"), await match.Result());
        Assert.Equal(0, (await Clocks(match)).Yellow);
    }

    [Theory]
    [InlineData("")]
    [InlineData("4")]
    public async Task A_timed_game_whose_first_moves_do_not_come_is_aborted_and_not_rated(string moves)
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site, moves, "clock=1+0");
        using var red = await match.Red.Watch(match.Path);
        await site.Pass(31);
        await red.Sees("<h1>Aborted");
        Assert.Equal(("aborted", null, null), await match.Result());
        Assert.Equal((0, 0), (await site.Count("ratings"), await site.Count("tallies")));
    }

    [Theory]
    [InlineData("restart")]
    [InlineData("freeze")]
    public async Task Downtime_is_not_charged_and_the_player_to_move_gets_ten_seconds(string fault)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", "/games?clock=3+2");
        await site.Pass(100);
        if (fault == "restart") await site.Restart(downtime: TimeSpan.FromHours(1));
        else site.Clock.Advance(TimeSpan.FromHours(1));
        (await match.Yellow.Post($"{match.Path}/draw")).Is(204);

        var standing = await Clocks(match);
        Assert.InRange(standing.Red, 60_000, 80_000);
        await site.Pass(2);
        Assert.Equal((standing.Red, 180_000), await Clocks(match));
        await match.Play("5");
        Assert.Equal(standing.Red + 2_000, (await Clocks(match)).Red);
    }

    [Fact]
    public async Task A_win_can_be_claimed_from_someone_gone_for_forty_seconds_but_not_away_or_back()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", "/games?clock=10+0");
        using var red = await match.Red.Watch(match.Path);
        var claim = $"{match.Path}/claim";

        await match.Yellow.Post("/me/away");
        await site.Pass(100);
        (await match.Red.Post(claim)).IsRefused(409, "not been gone");
        await site.Pass(30);
        (await match.Red.Post(claim)).IsRefused(409, "not been gone");
        await site.Pass(35);
        await red.Sees("Claim the win");

        await match.Yellow.Say(match.Path, "back");
        (await match.Red.Post(claim)).IsRefused(409, "not been gone");
        await site.Pass(51);
        (await match.Red.Post(claim)).Is(204);
        Assert.Equal(("finished", 0, "left"), await match.Result());
    }

    [Fact]
    public async Task Nobody_can_claim_without_a_clock_or_just_after_a_restart()
    {
        await using var site = await Site.Start();
        using Duel plain = await Duel.Start(site, "44"), timed = await Duel.Start(site, "44", "/games?clock=10+0");
        await site.Pass(60);
        (await plain.Red.Post($"{plain.Path}/claim")).IsRefused(409, "clocks run");
        await site.Restart();
        (await timed.Red.Post($"{timed.Path}/claim")).IsRefused(409, "not been gone");
    }

    static async Task<(long Red, long Yellow)> Clocks(Duel match) => (await match.Red.Export(match.Path))["clockMs"] is { } clocks ? ((long)clocks[0]!, (long)clocks[1]!) : default;
}
