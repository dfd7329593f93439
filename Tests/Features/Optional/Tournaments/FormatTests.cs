namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class FormatTests
{
    [Fact]
    public async Task Five_all_meet_once_through_a_restart_and_it_ends_with_its_last_game()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 5, "format=rounds&minutes=1");
        await club.Start();
        await club.NextGames(site, 2);
        await site.Restart(downtime: TimeSpan.FromMinutes(5));
        await club.Reconnect(_ => true);

        var end = await club.PlayOut(site);

        Assert.Equal("rounds", end.Format);
        Assert.Equal([1, 1, 2, 2, 3, 3, 4, 4, 5, 5], end.Games.Select(game => game.Round!.Value).Order());
        Assert.Equal(["p1", "p2", "p3", "p4", "p5"], end.Standings.Select(row => row.Name));
        Assert.Equal([8, 6, 4, 2, 0], end.Standings.Select(row => row.Points));
    }

    [Fact]
    public async Task Someone_late_joins_at_the_next_round_and_someone_who_pauses_is_not_paired_again()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 4, "format=rounds");
        await club.Start();
        await club.NextGames(site, 2);

        await club.AddPlayers(1);
        await club.Players["p5"].Finds(club.Path, "You play from the next round");
        await club.Players["p2"].Post($"{club.Path}/pause").Is(204);
        var end = await club.PlayOut(site);

        Assert.Equal(1, end.Row("p2").Games);
        Assert.Equal(3, end.Row("p5").Games);
        Assert.Distinct(end.Games.Select(game => string.Concat(game.Players.Order())));
    }

    [Fact]
    public async Task Ties_go_to_the_opponents_scores()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 6, "format=rounds&rounds=2");
        await club.Start();

        var end = await club.PlayOut(site);

        var opponentsPoints = end.Standings.Select(row =>
            end.Games.Where(game => game.Players.Contains(row.Name))
                .Sum(game => end.Row(game.Players.Single(name => name != row.Name)).Points)
        );
        var merits = end.Standings.Select(row => row.Points).Zip(opponentsPoints).ToList();
        Assert.Equal(merits.OrderDescending(), merits);
        Assert.True(
            merits.Distinct().Count() > end.Standings.DistinctBy(row => row.Points).Count(),
            "No tie was broken."
        );
    }

    [Fact]
    public async Task A_missed_game_is_lost_and_its_player_is_paused()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2, "format=knockout");
        await club.Start();
        var game = (await club.NextGames(site, 1)).Single();
        await club.Players["p1"].Drop(game.Url, 3);

        var end = await club.Until(site, export => export.Status == "finished", stepSeconds: 3);

        Assert.Equal("p1", end.Standings[0].Name);
        Assert.True(end.Row("p2").Paused);
        Assert.Single(end.Games);
    }

    [Fact]
    public async Task Someone_who_stays_in_another_game_loses_without_being_given_a_second()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2, "format=rounds");
        using var friend = new Client(site, "friend");
        var elsewhere = await club.Players["p2"].Create("/games?clock=60%2B0");
        await friend.Join(elsewhere);
        await club.Players["p2"].Drop(elsewhere, 3);
        await friend.Drop(elsewhere, 3);
        await club.Start();

        var end = await club.Until(site, export => export.Status == "finished", stepSeconds: 3);

        Assert.Empty(end.Games);
        Assert.Equal(2, end.Row("p1").Points);
    }

    [Fact]
    public async Task A_knockout_is_seeded_by_rating_and_takes_nobody_late()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 3, "format=knockout&openings=balanced");
        using var late = new Client(site);
        await site.Execute(
            "insert into ratings select id, 'connect4', 1400, 60, 0.06, 0, 0, 20 from players where name = 'p3'"
        );
        await club.Start();

        await late.Post($"{club.Path}/join?nickname=late").IsRefused(409, "nobody new");
        await club.NextGames(site, 1);
        await club.Players["p3"].Finds(club.Path, "You have a bye", "Semi-finals");
        var end = await club.PlayOut(site);

        Assert.Equal(["p1p2", "p2p1", "p3p1", "p1p3"], end.Games.Select(game => string.Concat(game.Players)));
        Assert.Equal(["p1", "p3", "p2"], end.Standings.Select(row => row.Name));
        Assert.Equal(await late.MovesOf(end.Games[0].Url), await late.MovesOf(end.Games[1].Url));
    }

    [Fact]
    public async Task The_organiser_ends_a_round_once_and_corrects_its_result()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 4, "format=rounds");
        await club.Start();
        var first = (await club.NextGames(site, 2))[0];

        await club.Organiser.Post($"{club.Path}/next?round=1").Is(204);
        var second = await club.Until(site, export => export.Unfinished.Count(game => game.Round == 2) == 2);
        await club.Organiser.Post($"{club.Path}/next?round=1").IsRefused(409, "over already");
        Assert.All(second.Standings, row => Assert.Equal(1, row.Points));

        var winner = second.Row(first.Players[1]);
        await club.Organiser.Post($"{club.Path}/correct?game={first.Url.Id()}&winner=nobody").Is(400);
        await club.Organiser.Post($"{club.Path}/correct?game={first.Url.Id()}&winner={winner.Id}").Is(303);

        var corrected = await club.Export();
        Assert.Equal([2, 1, 1, 0], corrected.Standings.Select(row => row.Points));
        Assert.Equal([0, 2], corrected.Games.Single(game => game.Url == first.Url).Points!);
        await club.Players["p1"].Finds(club.Path, "corrected by the organiser");
    }

    [Fact]
    public async Task A_correction_redraws_the_bracket_until_a_later_game_is_played()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 3, "format=knockout");
        await club.Start();
        await club.Win((await club.NextGames(site, 1))[0], "p2");
        await club.Win((await club.NextGames(site, 1))[0], "p2");
        var start = await club.Until(site, export => export.Unfinished is [{ Round: 2 }]);
        Task<Answer> Correct(int leg, string winner) =>
            club.Organiser.Post($"{club.Path}/correct?game={start.Games[leg].Url.Id()}&winner={start.Row(winner).Id}");

        await Correct(leg: 0, "p3").Is(303);
        await Correct(leg: 1, "p3").Is(303);

        var redrawn = await club.Until(site, export => export.Unfinished is [{ Round: 2, Players: ["p1", "p3"] }]);
        await club.Win(redrawn.Unfinished[0], "p1");
        await Correct(leg: 1, "p2").IsRefused(409, "later games");
    }

    [Fact]
    public async Task Rounds_wait_for_a_paused_player_rather_than_end_early()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 3, "format=rounds");
        await club.Start();
        var first = (await club.NextGames(site, 1)).Single();
        var idle = club.Players.Values.Single(player => !first.Players.Contains(player.Name));
        await idle.Post($"{club.Path}/pause").Is(204);
        await club.Win(first, first.Players[0]);
        await site.RunFor(seconds: 20);

        await idle.Join(club.Path);

        var end = await club.PlayOut(site);
        Assert.Equal(3, end.Games.Length);
    }

    [Fact]
    public async Task Whoever_misses_the_first_game_of_a_tie_can_come_back_for_the_second()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2, "format=knockout");
        await club.Start();
        await club.Until(site, export => export.Row("p1").Paused);
        await site.RunFor(seconds: 20);

        await club.Players["p1"].Join(club.Path);

        var second = (await club.NextGames(site, 1)).Single();
        Assert.Equal(["p2", "p1"], second.Players);
    }

    [Fact]
    public async Task A_removed_player_does_not_go_on_from_a_round_that_is_cut_short()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 4, "format=knockout");
        await club.Start();
        var games = await club.NextGames(site, 2);
        await club.Win(games.Single(game => game.Players.Contains("p1")), "p1");
        var export = await club.Until(site, export => export.Games.Length == 3);

        await club.Organiser.Post($"{club.Path}/remove?player={export.Row("p1").Id}").Is(204);
        await club.Organiser.Post($"{club.Path}/next?round=1").Is(204);

        var final = await club.Until(site, export => export.Unfinished is [{ Round: 2 }]);
        Assert.Equal(["p2", "p4"], final.Unfinished[0].Players);
    }

    [Fact]
    public async Task A_knockouts_heat_that_is_cut_short_drops_the_lower_seeds()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 4, "format=knockout&game=snake");
        await club.Start();
        await club.NextGames(site, 1);

        await club.Organiser.Post($"{club.Path}/next?round=1").Is(204);

        var final = await club.Until(site, export => export.Unfinished is [{ Round: 2 }]);
        Assert.Equal(["p1", "p2"], final.Unfinished[0].Players);
    }

    [Fact]
    public async Task Idle_snakes_are_paused_in_rounds()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 3, "format=rounds&game=snake&grid=small&speed=fast");
        await club.Start();

        var end = await club.Until(site, export => export.Status == "finished");

        Assert.Single(end.Games);
        Assert.InRange(end.Standings.Count(row => row.Paused), 2, 3);
    }

    [Fact]
    public async Task A_knockout_of_Snake_halves_its_field_until_one_is_left()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 6, "format=knockout&game=snake&grid=small&speed=fast");
        await club.Start();

        var end = await club.Until(site, export => export.Status == "finished");

        Assert.Equal([3, 3, 4, 2], end.Games.Select(game => game.Players.Length));
        Assert.Contains(end.Standings[0].Name, end.Games[^1].Players);
    }

    [Fact]
    public async Task An_organiser_undoes_a_removal_and_hands_the_tournament_over()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2, "format=rounds");
        var id = (await club.Export()).Row("p1").Id;
        await club.Organiser.Post($"{club.Path}/remove?player={id}").Is(204);
        await club.Organiser.Post($"{club.Path}/start").IsRefused(409, "needs 2 players");
        await club.Organiser.Post($"{club.Path}/handover?player={id}").IsRefused(409, "in the standings");

        await club.Organiser.Post($"{club.Path}/restore?player={id}").Is(204);
        await club.Organiser.Post($"{club.Path}/handover?player={id}").Is(204);

        await club.Organiser.Post($"{club.Path}/start").Is(403);
        await club.Players["p1"].Post($"{club.Path}/start").Is(204);
    }

    [Fact]
    public async Task A_games_page_says_what_it_earned_and_who_is_paused_or_removed()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2);
        await club.Start();
        var game = (await club.NextGames(site, 1)).Single();

        await club.Organiser.Post($"{club.Path}/remove?player={(await club.Export()).Row("p2").Id}").Is(204);
        using var page = await club.Players["p1"].Watch(game.Url);
        await club.Players["p1"].Post($"{club.Path}/pause").Is(204);

        await page.Sees("This game earned you 2 points. You are paused.");
        await club.Players["p2"].Finds(game.Url, "You were taken out of the game.", "The organiser has removed you");
        Assert.Equal("resign", (await club.Organiser.Export(game.Url)).Reason);
    }
}
