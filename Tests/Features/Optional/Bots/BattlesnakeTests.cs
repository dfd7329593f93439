using System.Text.Json.Nodes;

namespace Games.Tests.Features;

public class BattlesnakeTests
{
    const string SlowSolo = "/snake?mode=solo&grid=small&speed=slow";

    [Fact]
    public async Task A_bot_is_sent_the_board_upside_down_and_its_answer_makes_the_next_tick()
    {
        await using var site = await Site.StartInRealTime();
        using var host = new Client(site, "host");
        var game = await host.Create("/snake?grid=small&speed=slow&start=host");
        await using var bot = await FakeBattlesnake.Start((_, _) => Task.FromResult("""{"move":"up"}"""));
        using var bridge = Bridge(site, game, bot.Url, "--nickname", "a=b");
        await bridge.Prints("Waiting");

        await host.Post($"{game}/start").Is(204);

        Assert.Equal(0, await bridge.ExitCode());
        var start = await host.Export(game, tick: 0);
        var next = await host.Export(game, tick: 1);
        var (step, state) = bot.Calls.First();
        var head = start.Snakes[1].Body[0];
        Assert.Equal("start", step);
        Assert.Equal("a=b", (string?)state["you"]!["name"]);
        Assert.Equal($$"""{"x":{{head[0]}},"y":{{14 - head[1]}}}""", state["you"]!["head"]!.ToJsonString());
        Assert.Equal(100, (int)state["you"]!["health"]!);
        Assert.InRange((int)state["game"]!["timeout"]!, 20, 235);
        Assert.Equal([head[0], head[1] - 1], next.Snakes[1].Body[0]);

        var turns = bot.Calls.Where(call => call.Step == "move").Select(call => (int)call.State["turn"]!);
        Assert.Distinct(turns);

        var end = bot.Calls.Last();
        var living = (await host.Export(game)).Snakes.Count(snake => snake.Alive);
        Assert.Equal("end", end.Step);
        Assert.Equal(living, end.State["board"]!["snakes"]!.AsArray().Count);
    }

    [Fact]
    public async Task A_late_or_bad_answer_goes_straight_on_with_a_line_that_says_so()
    {
        await using var site = await Site.StartInRealTime();
        await using var bot = await FakeBattlesnake.Start(
            async (state, gone) =>
            {
                var turn = (int)state["turn"]!;
                if (turn % 2 == 1)
                {
                    await Task.Delay(Timeout.Infinite, gone).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                }
                return """{"move":"sideways"}""";
            }
        );
        var (owner, game, token) = await SoloGame(site);

        using var bridge = Bridge(site, game, bot.Url, "--token", token);

        Assert.Equal(0, await bridge.ExitCode());
        Assert.Matches(@"Turn \d+: the bot did not answer within \d+ ms, so the snake goes straight on", bridge.Output);
        Assert.Contains("gave no \"move\"", bridge.Output);
        var start = await owner.Export(game, tick: 0);
        Assert.Equal(start.Snakes[0].Heading, (await owner.Export(game)).Snakes[0].Heading);
    }

    [Fact]
    public async Task At_the_relaxed_speed_a_bot_has_a_constant_timeout_and_is_told_its_latency()
    {
        await using var site = await Site.StartInRealTime();
        await using var bot = await FakeBattlesnake.Start((_, _) => Task.FromResult("""{"Move":"up"}"""));
        var (owner, game, token) = await SoloGame(site, "/snake?mode=solo&grid=small&speed=relaxed");

        using var bridge = Bridge(site, game, bot.Url, "--token", token);

        Assert.Equal(0, await bridge.ExitCode());
        var round = await owner.Export(game);
        Assert.Equal(600, round.TickMs);
        Assert.Equal("up", round.Snakes[0].Heading);
        Assert.Equal([500], bot.Calls.Select(call => (int)call.State["game"]!["timeout"]!).Distinct());
        Assert.NotEqual("0", (string?)bot.Calls.Last().State["you"]!["latency"]);
    }

    [Fact]
    public async Task An_exact_turn_that_has_missed_its_tick_is_dropped()
    {
        await using var site = await Site.Start();
        var (owner, game, _) = await SoloGame(site);
        await owner.Post($"{game}/start").Is(204);
        site.Advance(Rounds.ShortCountdown);
        await site.RunUntil(async () => await owner.TickOf(game) > 0);

        await owner.Post($"{game}/turn?dir=up&tick=1&exact=true").IsRefused(409, "dropped");

        var round = await site.RunUntilStatus(game, "finished");
        Assert.NotEqual("up", round.Snakes[0].Heading);
    }

    [Fact]
    public async Task It_goes_on_through_a_restart_of_either_side()
    {
        await using var site = await Site.StartInRealTime();
        var (owner, game, token) = await SoloGame(site, "/snake?mode=solo&grid=large&speed=slow");
        Task<string> Straight(JsonNode state, CancellationToken gone) => Task.FromResult("{}");
        var first = await FakeBattlesnake.Start(Straight);
        var address = first.Url;
        using var bridge = Bridge(site, game, address, "--token", token);
        await first.Gets("move");

        await first.DisposeAsync();
        await bridge.Prints("cannot be reached");
        await site.Restart();
        await using var second = await FakeBattlesnake.Start(Straight, address.Port);

        await Wait.Until(() => second.Calls.Any(call => (int)call.State["turn"]! > 5));
        await owner.Post($"{game}/leave").Is(204);
        Assert.Equal(0, await bridge.ExitCode());
        Assert.Contains("Reconnecting", bridge.Output);
        Assert.Equal("start", second.Calls.First().Step);
    }

    [Fact]
    public async Task It_says_when_the_link_is_too_slow()
    {
        await using var site = await Site.StartInRealTime();
        using var faraway = new DelayingProxy(site.Url.Port, roundTripMs: 150);
        using var host = new Client(site, "host");
        await using var bot = await FakeBattlesnake.Start((_, _) => Task.FromResult("{}"));

        using var bridge = Bridge(faraway, await host.Create("/snake?speed=fast"), bot.Url);

        await bridge.Prints("The link is too slow for this game's speed");
    }

    [Theory]
    [InlineData("/snake/unknown", "no such game")]
    [InlineData("/snake?grid=small&bots=3", "full")]
    [InlineData("/games?listed=false", "no game of Snake")]
    public async Task A_game_that_cannot_be_played_gives_one_line_and_fails(string route, string cause)
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        await using var bot = await FakeBattlesnake.Start((_, _) => Task.FromResult("{}"));
        var game = route.Contains('?') ? await host.Create(route) : route;

        using var bridge = Bridge(site, game, bot.Url);

        Assert.Equal(1, await bridge.ExitCode());
        Assert.Contains(cause, Assert.Single(bridge.Lines));
    }

    [Fact]
    public async Task Without_its_bot_it_takes_no_seat()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        var game = await host.Create("/snake");

        using var bridge = Bridge(site, game, new Uri($"http://127.0.0.1:{Ports.Free()}"));

        Assert.Equal(1, await bridge.ExitCode());
        Assert.Contains("cannot be reached", Assert.Single(bridge.Lines));
        Assert.Single((await host.Export(game)).Snakes);
    }

    static async Task<(Client Owner, string Game, string Token)> SoloGame(Site site, string route = SlowSolo)
    {
        var owner = new Client(site, "robot");
        await owner.RegisterAsBot();
        var (_, program) = await owner.NewToken();
        return (owner, await owner.Create(route), program.Http.DefaultRequestHeaders.Authorization!.Parameter!);
    }

    static ChildProcess Bridge(IServer server, string game, Uri bot, params string[] flags) =>
        new(
            ".",
            [.. ServerProcess.Command, "battlesnake", $"{new Uri(server.Url, game)}", "--bot", $"{bot}", .. flags]
        );
}
