using System.Text.RegularExpressions;
using Games.Ratings;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class RatingTests
{
    const long Day = 24 * 60 * 60 * 1000;

    [Fact]
    public void Glickmans_example_comes_out()
    {
        var after = new Rating(1500, 200, 0.06).After([(new(1400, 30, 0.06), 1), (new(1550, 100, 0.06), 0), (new(1700, 300, 0.06), 0)], tau: 0.5, periods: 1);
        Assert.Equal(1464.05, after.Points, 0.005);
        Assert.Equal(151.52, after.Deviation, 0.005);
        Assert.InRange(after.Volatility, 0.05999, 0.059999);
    }

    [Fact]
    public void The_deviation_has_a_floor_and_grows_with_inactivity_up_to_where_it_began()
    {
        var regular = Enumerable.Range(0, 500).Aggregate(Rating.Start, (rating, game) => rating.After([(rating, game % 2)]));
        Assert.Equal(45, regular.Deviation);
        Assert.Equal((false, true), (regular.Rested(regular.SettledFor - Day).IsProvisional, regular.Rested(regular.SettledFor + Day).IsProvisional));
        Assert.Equal(500, regular.Rested(100_000 * Day).Deviation);
    }

    [Fact]
    public async Task A_rated_game_needs_two_accounts()
    {
        await using var site = await Site.Start();
        using Client host = new(site, "host"), guest = new(site, "guest");
        await host.Register();
        var game = await host.Create("/games?rated=true");
        foreach (var route in (string[])["/games", "/games/match", $"{game}/join"]) (await guest.Post(route, new { nickname = "guest", rated = true })).IsRefused(401, "two accounts");
        (await host.Post("/games?rated=true&computer=1")).IsRefused(400, "cannot be rated");
        Assert.Equal(1, await site.People());
    }

    [Fact]
    public async Task A_move_a_flag_and_resignations_that_race_are_rated_once_and_the_end_shows_the_change()
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site, "121212", "clock=1+0");
        using var yellow = await match.Yellow.Watch(match.Path);
        await Task.WhenAll(match.Red.Post($"{match.Path}/drop?col=0"), site.Pass(61), match.Red.Post($"{match.Path}/resign"), match.Yellow.Post($"{match.Path}/resign"));

        var end = await yellow.Sees("+241");
        Assert.Contains("−241", end);
        Assert.Equal((2, 1, 1), (await site.Count("rating_changes"), await site.Count("tallies where wins = 1 and losses = 0"), await site.Count("ratings where points > 1741.4 and points < 1741.6")));
    }

    [Fact]
    public async Task A_result_whose_ratings_cannot_be_stored_is_not_stored()
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site, "121212");
        await site.Execute("alter table tallies rename to elsewhere");
        (await match.Red.Post($"{match.Path}/drop?col=0")).Is(503);
        Assert.Equal((("playing", null, null), 0), (await match.Result(), await site.Count("ratings")));
    }

    [Fact]
    public async Task The_leaderboard_is_live_and_leaves_out_provisional_ratings_and_a_profile_pages_its_games()
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site);
        using var visitor = new Client(site);
        using var leaders = await visitor.Watch("/leaderboard");
        var (red, yellow, game) = match;
        for (var played = 0; played < 25; played++)
        {
            (await (played % 5 < 3 ? yellow : red).Post($"{game}/resign")).Is(204);
            if (played == 1) Assert.DoesNotContain("/players/", (await visitor.Get("/leaderboard")).Body);
            await red.Post($"{game}/rematch");
            game = (await yellow.Post($"{game}/rematch")).Location;
        }
        await leaders.Sees("/players/red");

        var (own, other) = ((await red.Get("/players/RED")).Is(200).Text, (await visitor.Get("/players/red?page=2")).Is(200).Text);
        Assert.Contains("<dt>Wins</dt><dd>15</dd>", own);
        Assert.Contains("<dt>Losses</dt><dd>10</dd>", own);
        Assert.Contains("in the last 25 rated games", own);
        Assert.Equal((20, 5), (Regex.Count(own, "href=\"/games/"), Regex.Count(other, ">(Won|Lost)<")));
        Assert.DoesNotContain("/games/", other);
        (await visitor.Get("/players/nobody")).IsRefused(404, "no account");
        (await visitor.Get("/players/red?page=0")).IsRefused(400, "page");

        await site.Pass(3 * 365 * 24 * 3600);
        Assert.DoesNotContain("/players/", (await visitor.Get("/leaderboard")).Body);
    }

    [Fact]
    public async Task A_guest_who_registers_keeps_their_results()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, Duel.RedWins);
        await match.Red.Register();
        Assert.Contains("<dt>Wins</dt><dd>1</dd>", (await match.Red.Get("/players/red")).Body);
    }
}
