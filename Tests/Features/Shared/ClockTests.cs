using Games.Turns;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class ClockTests
{
    const string TenMinutes = "/games?clock=10+0";

    [Theory]
    [InlineData("clock=3%2B2", 180_000)]
    [InlineData("clock=60+60", 3_600_000)]
    [InlineData("clock=custom&minutes=7&increment=0", 420_000)]
    public async Task Clocks_stand_until_both_have_moved(string terms, long milliseconds)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "4", $"/games?{terms}");

        await site.Pass(20);

        await HasClocks(match, milliseconds, milliseconds);
    }

    [Fact]
    public async Task A_game_without_a_clock_exports_none()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", "/games?clock=none");

        var export = await match.Export();

        Assert.Null(export.ClockMs);
    }

    [Fact]
    public async Task A_clock_out_of_range_is_refused()
    {
        await using var site = await Site.Start();
        using var red = new Client(site);
        string[] badClocks = ["0+0", "61+0", "3+61", "3", "3+-1", "1.5+0", "3+2+1", "soon"];

        foreach (var clock in badClocks)
        {
            await red.Post("/games", new { nickname = "red", clock }).IsRefused(400, "1 to 60 minutes");
            await red.Post("/games/match", new { nickname = "red", clock }).IsRefused(400, "1 to 60 minutes");
        }

        Assert.Equal(0, await site.People());
    }

    [Fact]
    public async Task A_flag_falls_in_a_game_that_has_left_memory()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "445", TenMinutes);
        await site.Pass(400);
        Assert.Equal(0, site.Get<Store<TurnGame>>().CachedCount);

        await site.Pass(201);

        await site.RunUntil(async () => await site.Count("games where status = 'finished'") == 1);
        // Requests see a change just after the database has it.
        await Wait.Until(async () => await match.Red.StatusOf(match.Path) == "finished");
        await match.HasResult("finished", winner: 0, "time");
        await HasClocks(match, red: 600_000, yellow: 0);
    }

    [Theory]
    [InlineData("")]
    [InlineData("4")]
    public async Task A_timed_game_whose_first_moves_do_not_come_is_aborted_unrated(string moves)
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site, moves, "clock=1+0");
        using var red = await match.Red.Watch(match.Path);

        await site.Pass(31);

        await site.RunUntil(red.Shows("#announcement h1", "Aborted"));
        await match.HasResult("aborted");
        Assert.Equal(0, await site.Count("ratings"));
        Assert.Equal(0, await site.Count("tallies"));
    }

    [Theory]
    [InlineData("restart")]
    [InlineData("freeze")]
    public async Task After_downtime_the_clock_is_as_it_was_for_ten_more_seconds(string fault)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", "/games?clock=3+2");
        await site.Pass(100);

        if (fault == "restart")
        {
            await site.Restart(downtime: TimeSpan.FromHours(1));
        }
        else
        {
            site.Advance(TimeSpan.FromHours(1));
        }

        await match.Yellow.Post($"{match.Path}/draw").Is(204);
        await HasClocks(match, red: 80_000, yellow: 180_000);
        await site.Pass(9);
        await HasClocks(match, red: 80_000, yellow: 180_000);
        await match.Play("5");
        await HasClocks(match, red: 82_000, yellow: 180_000);
    }

    [Fact]
    public async Task A_win_can_be_claimed_from_someone_gone_for_forty_seconds_but_not_away_or_back()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", TenMinutes);
        using var red = await match.Red.Watch(match.Path);
        var claim = $"{match.Path}/claim";

        await match.Yellow.Post("/me/away");
        await site.Pass(100);
        await match.Red.Post(claim).IsRefused(409, "not been gone");
        await site.Pass(30);
        await match.Red.Post(claim).IsRefused(409, "not been gone");
        await site.Pass(35);
        await red.Shows("#claim");

        await match.Yellow.Say(match.Path, "back");
        await match.Red.Post(claim).IsRefused(409, "not been gone");
        await site.Pass(51);
        await match.Red.Post(claim).Is(204);
        await match.HasResult("finished", winner: 0, "left");
    }

    [Fact]
    public async Task The_first_move_limit_begins_only_once_the_host_is_back()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var friend = new Client(site, "friend");
        var game = await host.Create(TenMinutes);
        await host.Post("/me/away");
        await friend.Join(game);
        using var waiting = await friend.Watch(game);
        await waiting.Sees("Waiting for host to come back");

        await site.Pass(90);
        using var lobby = await host.Watch("/lobby");
        await site.RunUntil(waiting.Sees("First move within"));
        await site.Pass(25);
        Assert.Equal("playing", await friend.StatusOf(game));

        await site.Pass(6);
        await site.RunUntil(waiting.Shows("#announcement h1", "Aborted"));
    }

    [Fact]
    public async Task A_quick_match_without_a_clock_can_be_claimed()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, route: "/games/match");
        var export = await match.Export();
        var (first, second) = export.Players[0].Name == "red" ? (match.Red, match.Yellow) : (match.Yellow, match.Red);
        await first.Drop(match.Path, 3);
        await second.Drop(match.Path, 3);

        await site.Pass(60);

        await second.Post($"{match.Path}/claim").Is(204);
        await match.HasResult("finished", winner: 1, "left");
    }

    [Fact]
    public async Task Nobody_can_claim_without_a_clock()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44");

        await site.Pass(60);

        await match.Red.Post($"{match.Path}/claim").IsRefused(409, "clocks run");
    }

    [Fact]
    public async Task Nobody_can_claim_just_after_a_restart()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", TenMinutes);
        await site.Pass(60);

        await site.Restart();

        await match.Red.Post($"{match.Path}/claim").IsRefused(409, "not been gone");
    }

    static async Task HasClocks(Duel match, long red, long yellow)
    {
        var export = await match.Export();
        Assert.Equal([red, yellow], export.ClockMs!);
    }
}
