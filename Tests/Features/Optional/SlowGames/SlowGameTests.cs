namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class SlowGameTests
{
    const int Day = 24 * 3600;

    [Fact]
    public async Task Each_move_has_its_days_and_a_rated_game_is_lost_when_they_run_out()
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site, "44", "clock=7d");

        await site.Pass(6.9 * Day);
        await match.Play("3");
        await site.Pass(6.9 * Day);
        await match.HasResult("playing");
        await match.Red.Post($"{match.Path}/claim").IsRefused(409, "slow game cannot be claimed");
        await site.Pass(0.2 * Day);

        await site.RunUntil(async () => await match.Red.StatusOf(match.Path) == "finished");
        await match.HasResult("finished", winner: 0, "time");
        Assert.Equal(2, await site.Count("rating_changes"));
    }

    [Fact]
    public async Task The_first_move_is_timed_even_if_the_players_are_never_here_together()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var friend = new Client(site, "friend");
        var game = await host.Create("/games?clock=1d");
        await site.RunFor(60);
        await friend.Join(game);

        await site.Pass(Day + 10);

        await site.RunUntil(async () => await host.StatusOf(game) == "aborted");
    }

    [Fact]
    public async Task A_slow_game_keeps_nobody_from_a_live_one_and_is_no_clock_for_a_tournament()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", "/games?clock=3d");

        await match.Red.Post("/games/match?clock=3+2").Is(303);

        await match.Red.Post("/tournaments?name=Club&clock=3d").IsRefused(400, "needs a clock of 1 to 60 minutes");
        await match.Red.Post("/games?clock=2d").IsRefused(400, "1d, 3d, 7d");
    }

    [Fact]
    public async Task After_a_move_the_page_leads_to_the_game_with_the_least_time_left()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", "/games?clock=3d");
        var relaxed = await match.Red.Create("/games?clock=7d");
        var urgent = await match.Red.Create("/games?clock=1d");
        await match.Yellow.Join(relaxed);
        await match.Yellow.Join(urgent);
        using var page = await match.Red.Watch(match.Path);

        await match.Play("3");

        var next = await page.Shows("#next-game a", "2 wait for you");
        Assert.Equal(urgent, next.AttributeOf("#next-game a", "href"));
        using var spectator = new Client(site);
        Assert.DoesNotContain(urgent, (await spectator.Get(match.Path)).Body);
    }

    [Fact]
    public async Task The_lobby_shows_the_time_left()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", "/games?clock=3d");

        await site.Pass(Day + 1800);

        await match.Red.Finds("/", "Time left for the move: 1 d 23 h");
    }

    [Fact]
    public async Task Only_a_guest_with_an_unfinished_game_outlasts_the_30_days()
    {
        await using var site = await Site.Start();
        using var running = await Duel.Start(site, "44");
        using var over = await Duel.Start(site, Duel.RedWins);

        await site.Restart(downtime: TimeSpan.FromDays(45));

        await running.Play("33");
        await over.Red.Post("/games").IsRefused(401, "no name");
        Assert.All(running.Red.Cookies.GetAllCookies(), cookie =>
            Assert.True(cookie.Expires > DateTime.Now.AddDays(300))
        );
    }
}
