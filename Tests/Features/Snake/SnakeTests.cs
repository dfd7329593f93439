using Games.Snake;
using Games.Snake.Live;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class SnakeTests
{
    const string Solo = "/snake?mode=solo&grid=small&speed=fast";

    [Fact]
    public async Task A_round_is_exported_in_the_documented_shape()
    {
        await using var site = await Site.Start();
        using var green = new Client(site, "green");
        var game = await green.Create(Solo);

        var export = await green.Export(game);

        var food = Assert.Single(export.Food);
        var expected = $$"""
            {"id":"{{game.Id()}}","status":"waiting","width":15,"height":15,"tickMs":83,"tick":0,
            "food":[[{{food[0]}},{{food[1]}}]],
            "snakes":[{"name":"green","alive":true,"score":0,"heading":"right","body":[[3,7],[2,7],[1,7]]}],
            "winner":null,"you":0,"places":null,"rated":false,"clock":null}
            """;
        Assert.Equal(expected.ReplaceLineEndings(""), export.Json);
    }

    [Fact]
    public async Task Turns_that_start_a_solo_round_are_made_a_tick_apart_in_the_order_pressed()
    {
        await using var site = await Site.Start();
        using var green = new Client(site, "green");
        var game = await green.Create(Solo);

        await green.Post($"{game}/turn", new { dir = "left", seq = 2 }).Is(204);
        await green.Post($"{game}/turn", new { dir = "up", seq = 1 }).Is(204);
        Assert.Equal("countdown", await green.StatusOf(game));
        site.Advance(Rounds.ShortCountdown);

        var end = await site.RunUntilStatus(game, "finished");
        Assert.Equal(5, end.Tick);
        Assert.False(end.Snakes[0].Alive);
        Assert.Empty(end.Snakes[0].Body);
        var second = await green.Export(game, tick: 2);
        Assert.Equal([2, 6], second.Snakes[0].Body[0]);
    }

    [Fact]
    public async Task A_finished_round_has_no_more_turns_or_ticks()
    {
        await using var site = await Site.Start();
        using var green = new Client(site, "green");
        var game = await green.Create(Solo);
        await PlayStraightOn(site, green, game);

        await green.Get($"{game}/export?tick=13").IsRefused(400, "0 to 12");
        await green.Post($"{game}/turn?dir=up").IsRefused(409, "over");
    }

    [Fact]
    public async Task A_finished_round_is_the_same_after_it_has_left_memory()
    {
        await using var site = await Site.Start();
        using var green = new Client(site, "green");
        var game = await green.Create(Solo);
        await PlayStraightOn(site, green, game);
        var end = await green.Export(game);
        await site.RunUntil(() => site.Get<LiveRounds>().Runners.Count == 0);

        site.Advance(TimeSpan.FromMinutes(6));

        Assert.Equal(0, site.Get<Store<SnakeGame>>().CachedCount);
        var loaded = await green.Export(game);
        Assert.Equal(end.Json, loaded.Json);
    }

    [Fact]
    public async Task A_best_score_in_the_live_table_follows_its_guest_into_an_account()
    {
        await using var site = await Site.Start();
        using var green = new Client(site, "green");
        using var visitor = new Client(site);
        using var lobby = await visitor.Watch("/lobby");
        var game = await green.Create(Solo);
        // A seed whose first food lies straight ahead.
        var seed = Enumerable.Range(0, 1000).First(number => Arena.Start(15, 15, 1, (ulong)number).Food[0].Y == 7);
        await site.Execute($"update snake_games set seed = {seed}");
        await site.Get<Store<SnakeGame>>().Forget(game.Id());

        var end = await PlayStraightOn(site, green, game);
        var score = end.Snakes[0].Score;
        var scores = await lobby.Shows("#high-scores li", "green");
        Assert.Equal($"{score}", scores.TextOf("#high-scores li > b"));
        await green.Finds(game, $"Personal best: {score}");

        await green.Register("emerald");
        scores = await lobby.Shows("#high-scores li", "emerald");
        Assert.DoesNotContain("green", scores.Text);
    }

    [Fact]
    public async Task A_round_for_several_needs_two_snakes()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        var game = await host.Create("/snake");
        await host.Post($"{game}/start").IsRefused(409, "two snakes");
    }

    [Fact]
    public async Task The_countdown_waits_for_a_host_who_is_away()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var friend = new Client(site, "friend");
        var game = await host.Create("/snake");
        await host.Post("/me/away");

        await friend.Join(game);
        Assert.Equal("waiting", await host.StatusOf(game));

        using var stream = await host.Watch(game);
        await stream.Shows("[role=timer]", "10");
    }

    [Fact]
    public async Task Others_can_join_until_the_countdown_ends()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, route: "/snake?speed=fast&grid=small");
        using var third = new Client(site, "third");
        using var late = new Client(site, "late");
        using var stream = await match.Red.Watch(match.Path);

        await third.Join(match.Path);
        site.Advance(Rounds.LongCountdown);
        await site.RunUntil(async () => await third.StatusOf(match.Path) != "countdown");
        await late.Post($"{match.Path}/join?nickname=late").Is(409);

        var end = await site.RunUntilStatus(match.Path, "finished");
        Assert.Equal(3, end.Snakes.Length);
        Assert.Null(end.Winner);
        var panel = await stream.Shows("#announcement h1", "Draw");
        Assert.Contains("You hit the wall. yellow hit the wall.", panel.TextOf("#announcement"));
    }

    [Fact]
    public async Task Leaving_loses_a_running_round()
    {
        await using var site = await Site.Start();
        using var match = await StartRound(site, "/snake?grid=large&speed=slow");

        await match.Red.Post($"{match.Path}/leave").Is(204);

        var end = await site.RunUntilStatus(match.Path, "finished");
        Assert.Equal(1, end.Winner);
    }

    [Fact]
    public async Task A_rematch_has_the_same_settings_with_the_wins_so_far()
    {
        await using var site = await Site.Start();
        using var match = await StartRound(site, "/snake?grid=large&speed=slow");
        await match.Red.Post($"{match.Path}/leave").Is(204);
        await site.RunUntilStatus(match.Path, "finished");

        var next = await match.Yellow.Rematch(match.Path);

        Assert.Equal(next, await match.Red.Rematch(match.Path));
        var rematch = await match.Red.Export(next);
        Assert.Equal("countdown", rematch.Status);
        Assert.Equal(40, rematch.Width);
        Assert.Equal(250, rematch.TickMs);
        await match.Red.Finds(next, "1 win");
    }

    [Fact]
    public async Task A_host_who_leaves_before_the_start_hands_over()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, route: "/snake?bots=2");

        await match.Red.Post($"{match.Path}/leave").Is(204);

        Assert.Equal("waiting", await match.Red.StatusOf(match.Path));
        await match.Yellow.Post($"{match.Path}/start").Is(204);
    }

    [Fact]
    public async Task The_last_person_to_leave_a_countdown_deletes_the_game()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        var game = await host.Create("/snake?bots=2");
        await host.Post($"{game}/start").Is(204);

        await host.Post($"{game}/leave").Is(204);

        await host.Get(game).Is(404);
        await site.RunUntil(() => site.Get<LiveRounds>().Runners.Count == 0);
    }

    [Fact]
    public async Task Bots_play_on_only_while_anyone_watches()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        var game = await host.Create("/snake?bots=7&grid=large&speed=fast");
        using (var stream = await host.Watch(game))
        {
            await host.Post($"{game}/start");
            site.Advance(Rounds.ShortCountdown);
            await site.RunUntilStatus(game, "playing");
            await host.Post($"{game}/leave");
            await site.RunUntil(stream.Sees("You are out"));
            await host.Post($"{game}/turn?dir=up").IsRefused(409, "out of this round");
            await site.RunUntil(async () => await host.TickOf(game) > 30);
        }

        await Wait.Until(async () =>
        {
            site.Advance(TimeSpan.FromSeconds(1));
            return await host.StatusOf(game) == "finished";
        });
        await host.Finds(game, "Only bots were left");
    }

    [Fact]
    public async Task After_a_player_ends_a_round_of_bots_its_rematch_keeps_every_seat()
    {
        await using var site = await Site.Start();
        using var match = await StartRound(site, "/snake?bots=3&speed=slow");
        using var stream = await match.Red.Watch(match.Path);
        await Task.WhenAll(match.Red.Post($"{match.Path}/leave"), match.Yellow.Post($"{match.Path}/leave"));
        await site.RunUntil(stream.Shows("#end"));

        await match.Red.Post($"{match.Path}/leave").Is(204);

        var end = await site.RunUntilStatus(match.Path, "finished");
        var rematch = await match.Red.Export(await match.Yellow.Rematch(match.Path));
        Assert.Equal(end.Snakes.Select(snake => snake.Name), rematch.Snakes.Select(snake => snake.Name));
    }

    [Fact]
    public async Task A_countdown_that_the_hosts_return_sets_off_runs()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var friend = new Client(site, "friend");
        var game = await host.Create("/snake?speed=fast&grid=small");
        await host.Post("/me/away");
        await friend.Join(game);

        using var watching = await host.Watch(game);

        await watching.Shows("[role=timer]");
        site.Advance(Rounds.LongCountdown);
        await site.RunUntilStatus(game, "finished");
    }

    [Fact]
    public async Task A_late_press_in_a_countdown_replaces_an_early_one()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, route: "/snake?speed=fast&grid=small");

        await match.Red.Post($"{match.Path}/turn?dir=up");
        site.Advance(TimeSpan.FromSeconds(2));
        await match.Red.Post($"{match.Path}/turn?dir=down");
        site.Advance(TimeSpan.FromSeconds(8));

        await site.RunUntilStatus(match.Path, "finished");
        var first = await match.Red.Export(match.Path, tick: 1);
        Assert.Equal("down", first.Snakes[0].Heading);
    }

    [Fact]
    public async Task After_a_restart_a_round_goes_on_from_where_it_was_once_a_player_is_back()
    {
        await using var site = await Site.Start();
        using var green = new Client(site, "green");
        using var spectator = new Client(site);
        var game = await green.Create("/snake?mode=solo&grid=large&speed=slow");
        await green.Post($"{game}/start");
        site.Advance(Rounds.ShortCountdown);
        await site.RunUntil(async () => await green.TickOf(game) >= 2);
        var before = await green.Export(game, tick: 2);

        await site.Restart();

        using var watching = await spectator.Watch(game);
        await watching.Sees("The server restarted");
        var after = await green.Export(game, tick: 2);
        Assert.Equal(before.Json, after.Json);
        Assert.Empty(site.Get<LiveRounds>().Runners);

        var stoodAt = await green.TickOf(game);
        using var playing = await green.Watch(game);
        await playing.Shows("[role=timer]", "3");
        site.Advance(Rounds.ShortCountdown);
        await site.RunUntil(async () => await green.TickOf(game) > stoodAt);
    }

    [Fact]
    public async Task Bad_settings_are_refused_with_their_cause()
    {
        await using var site = await Site.Start();
        using var host = new Client(site);
        Task<Answer> Create(string settings) => host.Post($"/snake?nickname=host&{settings}");

        await Create("grid=huge").IsRefused(400, "small, medium or large");
        await Create("speed=9").IsRefused(400, "slow, normal or fast");
        await Create("mode=duo").IsRefused(400, "multi or solo");
        await Create("bots=8").IsRefused(400, "0 to 7");
        await Create("bots=4&grid=small").IsRefused(400, "at most 3");
        await Create("bots=1&mode=solo").IsRefused(400, "no bots");

        Assert.Equal(0, await site.People());
    }

    [Fact]
    public async Task Bad_commands_are_refused_with_their_cause()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var other = new Client(site, "other");
        var game = await host.Create("/snake?bots=3&grid=small");

        await host.Post($"{game}/turn?dir=north").IsRefused(400, "up, right, down or left");
        await host.Post($"{game}/turn?dir=up").IsRefused(409, "not started");
        await other.Post($"{game}/join?nickname=other").IsRefused(409, "full");
        await other.Post($"{game}/turn?dir=up").IsRefused(403, "no seat");
    }

    [Fact]
    public async Task A_round_is_not_found_under_another_games_routes()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        var game = await host.Create("/snake");

        await host.Get($"/games/{game.Id()}").Is(404);
        await host.Post($"/games/{game.Id()}/chat?chatMsg=hi").Is(404);
    }

    static async Task<Duel> StartRound(Site site, string route)
    {
        var match = await Duel.Start(site, route: route);
        site.Advance(Rounds.LongCountdown);
        await site.RunUntilStatus(match.Path, "playing");
        return match;
    }

    static async Task<Export> PlayStraightOn(Site site, Client player, string game)
    {
        await player.Post($"{game}/start").Is(204);
        site.Advance(Rounds.ShortCountdown);
        return await site.RunUntilStatus(game, "finished");
    }
}
