using System.Text.Json.Nodes;
using Games.Infrastructure.Sessions;
using Games.Snake;
using Games.Snake.Live;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class SnakeTests
{
    [Fact]
    public async Task A_solo_game_starts_on_a_turn_takes_queued_turns_a_tick_apart_and_ends_at_the_wall()
    {
        await using var site = await Site.Start();
        using var green = new Client(site, "green");
        var game = await green.Create("/snake?mode=solo&grid=small&speed=fast");
        Assert.Matches(
            """^\{"id":"\w+","status":"waiting","width":15,"height":15,"tickMs":83,"tick":0,"food":\[\[\d+,\d+\]\],"snakes":\[\{"name":"green","alive":true,"score":0,"heading":"right","body":\[\[3,7\],\[2,7\],\[1,7\]\]\}\],"winner":null\}$""",
            (await green.Get($"{game}/export")).Body);

        (await green.Post($"{game}/turn", new { dir = "left", seq = 2 })).Is(204);
        (await green.Post($"{game}/turn", new { dir = "up", seq = 1 })).Is(204);
        Assert.Equal("countdown", await StatusOf(green, game));
        site.Clock.Advance(TimeSpan.FromSeconds(3));

        var end = await Reaches(green, game, "finished");
        Assert.Equal((5, false, "[]"), ((int)end["tick"]!, (bool)end["snakes"]![0]!["alive"]!, end["snakes"]![0]!["body"]!.ToJsonString()));
        Assert.Equal("[2,6]", (await green.Export(game, "?tick=2"))["snakes"]![0]!["body"]![0]!.ToJsonString());
        (await green.Get($"{game}/export?tick=6")).IsRefused(400, "0 to 5");
        (await green.Post($"{game}/turn?dir=up")).IsRefused(409, "over");

        await Wait.Until(() => site.Get<LiveRounds>().Runners.Count == 0);
        site.Clock.Advance(TimeSpan.FromMinutes(6));
        Assert.Equal(0, site.Get<Instances<SnakeGame>>().Count);
        Assert.Equal(end.ToJsonString(), (await green.Export(game)).ToJsonString());
    }

    [Fact]
    public async Task A_best_score_reaches_the_live_table_and_follows_its_guest_into_an_account()
    {
        await using var site = await Site.Start();
        using Client green = new(site, "green"), visitor = new(site);
        using var lobby = await visitor.Watch("/lobby");
        var game = await green.Create("/snake?mode=solo&grid=small&speed=fast");
        // A seed whose first food lies straight ahead.
        var seed = Enumerable.Range(0, 1000).First(number => Arena.Start(15, 15, 1, (ulong)number).Food[0].Y == 7);
        await site.Execute($"update snake_games set seed = {seed}");
        await site.Get<Store<SnakeGame>>().Forget(game[^12..]);

        await green.Post($"{game}/start");
        site.Clock.Advance(TimeSpan.FromSeconds(3));
        var score = (int)(await Reaches(green, game, "finished"))["snakes"]![0]!["score"]!;
        Assert.Contains($"<b>{score}</b>", await lobby.Sees("<bdi>green"));
        Assert.Contains($"Personal best: {score}", (await green.Get(game)).Body);

        await green.Register("emerald");
        Assert.DoesNotContain("green", await lobby.Sees("<bdi>emerald"));
    }

    [Fact]
    public async Task The_countdown_waits_for_a_host_who_is_away_and_lets_others_join()
    {
        await using var site = await Site.Start();
        using Client host = new(site, "host"), second = new(site, "second"), third = new(site, "third"), late = new(site, "late");
        var game = await host.Create("/snake?speed=fast&grid=small");
        (await host.Post($"{game}/start")).IsRefused(409, "two snakes");
        await host.Post("/me/away");
        await second.Join(game);
        Assert.Equal("waiting", await StatusOf(host, game));

        using var stream = await host.Watch(game);
        await stream.Sees("role=\"timer\">10<");
        await third.Join(game);
        site.Clock.Advance(TimeSpan.FromSeconds(10));
        await Wait.Until(async () => await StatusOf(host, game) != "countdown");
        (await late.Post($"{game}/join?nickname=late")).Is(409);

        var end = await Reaches(host, game, "finished");
        Assert.Equal((3, null), (end["snakes"]!.AsArray().Count, (int?)end["winner"]));
        Assert.Contains("You hit the wall. second hit the wall.", await stream.Sees("<h1>Draw"));
    }

    [Fact]
    public async Task Leaving_loses_a_running_round_and_a_rematch_keeps_the_settings_and_the_score()
    {
        await using var site = await Site.Start();
        using var match = await Seated(site, "/snake?grid=large&speed=slow");
        var (host, friend, game) = match;
        site.Clock.Advance(TimeSpan.FromSeconds(10));
        await Reaches(host, game, "playing");

        (await host.Post($"{game}/leave")).Is(204);
        Assert.Equal(1, (int?)(await Reaches(host, game, "finished"))["winner"]);

        var next = (await friend.Post($"{game}/rematch")).Location;
        Assert.Equal(next, (await host.Post($"{game}/rematch")).Location);
        var rematch = await host.Export(next);
        Assert.Equal(("countdown", 40, 250), ((string?)rematch["status"], (int)rematch["width"]!, (int)rematch["tickMs"]!));
        Assert.Contains("1 win", (await host.Get(next)).Body);
    }

    [Fact]
    public async Task Before_the_start_a_host_who_leaves_hands_over_and_the_last_to_leave_deletes_the_game()
    {
        await using var site = await Site.Start();
        using var match = await Seated(site, "/snake?bots=2");
        var (host, friend, game) = match;

        (await host.Post($"{game}/leave")).Is(204);
        Assert.Equal("waiting", await StatusOf(host, game));
        (await friend.Post($"{game}/start")).Is(204);
        (await friend.Post($"{game}/leave")).Is(204);
        (await friend.Get(game)).Is(404);
        await Wait.Until(() => site.Get<LiveRounds>().Runners.Count == 0);
    }

    [Fact]
    public async Task Bots_play_on_while_anyone_watches_and_stop_when_nobody_does()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        var game = await host.Create("/snake?bots=7&grid=large&speed=fast");
        using (var stream = await host.Watch(game))
        {
            await host.Post($"{game}/start");
            site.Clock.Advance(TimeSpan.FromSeconds(3));
            await Reaches(host, game, "playing");
            await host.Post($"{game}/leave");
            await stream.Sees("You are out");
            (await host.Post($"{game}/turn?dir=up")).IsRefused(409, "out of this round");
            await Wait.Until(async () => (int)(await host.Export(game))["tick"]! > 30);
        }

        await Wait.Until(async () =>
        {
            site.Clock.Advance(TimeSpan.FromSeconds(1));
            return await StatusOf(host, game) == "finished";
        });
        Assert.Contains("Only bots were left", (await host.Get(game)).Body);
    }

    [Fact]
    public async Task A_player_who_is_out_can_end_a_round_of_bots_and_a_rematch_keeps_every_seat()
    {
        await using var site = await Site.Start();
        using var match = await Seated(site, "/snake?bots=3&speed=slow");
        var (host, friend, game) = match;
        using var stream = await host.Watch(game);
        site.Clock.Advance(TimeSpan.FromSeconds(10));
        await Reaches(host, game, "playing");
        await Task.WhenAll(host.Post($"{game}/leave"), friend.Post($"{game}/leave"));
        await stream.Sees("End the round");

        (await host.Post($"{game}/leave")).Is(204);
        static string Names(JsonNode export) => string.Join(' ', export["snakes"]!.AsArray().Select(snake => snake!["name"]));
        Assert.Equal(Names(await Reaches(host, game, "finished")), Names(await host.Export((await friend.Post($"{game}/rematch")).Location)));
    }

    [Fact]
    public async Task A_countdown_that_a_spectators_stream_sets_off_runs_and_a_late_press_in_it_replaces_an_early_one()
    {
        await using var site = await Site.Start();
        using Client host = new(site, "host"), friend = new(site, "friend"), spectator = new(site);
        var game = await host.Create("/snake?speed=fast");
        await host.Post("/me/away");
        await friend.Join(game);
        using EventStream lobby = await host.Watch("/lobby"), watching = await spectator.Watch(game);
        await watching.Sees("role=\"timer\"");

        await host.Post($"{game}/turn?dir=up");
        site.Clock.Advance(TimeSpan.FromSeconds(2));
        await host.Post($"{game}/turn?dir=down");
        site.Clock.Advance(TimeSpan.FromSeconds(8));
        await Reaches(host, game, "finished");
        Assert.Equal("down", (string?)(await host.Export(game, "?tick=1"))["snakes"]![0]!["heading"]);
    }

    [Fact]
    public async Task After_a_restart_a_round_waits_for_a_players_stream_and_goes_on_from_where_it_was()
    {
        await using var site = await Site.Start();
        using Client green = new(site, "green"), spectator = new(site);
        var game = await green.Create("/snake?mode=solo&grid=large&speed=slow");
        await green.Post($"{game}/start");
        site.Clock.Advance(TimeSpan.FromSeconds(3));
        await Wait.Until(async () => (int)(await green.Export(game))["tick"]! >= 2);
        var second = (await green.Export(game, "?tick=2")).ToJsonString();

        await site.Restart();
        using var watching = await spectator.Watch(game);
        await watching.Sees("The server restarted");
        Assert.Equal((second, 0), ((await green.Export(game, "?tick=2")).ToJsonString(), site.Get<LiveRounds>().Runners.Count));
        var stoodAt = (int)(await green.Export(game))["tick"]!;

        using var playing = await green.Watch(game);
        await playing.Sees("role=\"timer\">3<");
        site.Clock.Advance(TimeSpan.FromSeconds(3));
        await Wait.Until(async () => (int)(await green.Export(game))["tick"]! > stoodAt);
    }

    [Fact]
    public async Task Bad_settings_bad_turns_and_a_full_game_are_refused_with_their_cause()
    {
        await using var site = await Site.Start();
        using Client host = new(site, "host"), other = new(site, "other");
        foreach (var (query, cause) in ((string, string)[])
            [("grid=huge", "small, medium or large"), ("speed=9", "slow, normal or fast"), ("mode=duo", "multi or solo"), ("bots=8", "0 to 7"), ("bots=4&grid=small", "at most 3"), ("bots=1&mode=solo", "no bots")])
        {
            (await host.Post($"/snake?nickname=host&{query}")).IsRefused(400, cause);
        }
        Assert.Equal(0, await site.People());

        var game = await host.Create("/snake?bots=3&grid=small");
        (await host.Post($"{game}/turn?dir=north")).IsRefused(400, "up, right, down or left");
        (await host.Post($"{game}/turn?dir=up")).IsRefused(409, "not started");
        (await other.Post($"{game}/join?nickname=other")).IsRefused(409, "full");
        (await other.Post($"{game}/turn?dir=up")).IsRefused(403, "no seat");
        (await host.Get(game.Replace("/snake", "/games"))).Is(404);
        (await host.Post($"{game.Replace("/snake", "/games")}/chat?chatMsg=hi")).Is(404);
    }

    static async Task<Duel> Seated(Site site, string route)
    {
        var (host, friend) = (new Client(site, "host"), new Client(site, "friend"));
        var match = new Duel(host, friend, await host.Create(route));
        await friend.Join(match.Path);
        return match;
    }

    static async Task<string?> StatusOf(Client client, string game) => (string?)(await client.Export(game))["status"];

    internal static async Task<JsonNode> Reaches(Client client, string game, string status)
    {
        await Wait.Until(async () => await StatusOf(client, game) == status, $"{game} to be {status}");
        return await client.Export(game);
    }
}
