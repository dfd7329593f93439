namespace Games.Tests.Features;

[Trait("Category", "Slow")]
public class ExampleBotTests
{
    static readonly string Examples = Path.Combine(Repository.Root, "docs", "examples");

    [Fact(Timeout = TimeLimits.SlowMs)]
    public async Task The_Connect_4_example_accepts_a_challenge_and_plays_it_out_across_a_restart()
    {
        await using var site = await Site.StartInRealTime();
        using var owner = new Client(site, "robot");
        using var guest = new Client(site, "guest");
        await owner.RegisterAsBot();
        var (_, program) = await owner.NewToken();
        var token = program.Http.DefaultRequestHeaders.Authorization!.Parameter!;

        // Outside the checkout, it has none of our build's settings.
        using var folder = new TempFolder();
        File.Copy(Path.Combine(Examples, "connect4-bot.cs"), Path.Combine(folder.Path, "connect4-bot.cs"));
        string[] command = ["dotnet", "run", "connect4-bot.cs", "--", $"{site.Url}", token];
        using var bot = new ChildProcess(folder.Path, command, new() { ["no_proxy"] = "127.0.0.1" });
        var game = await guest.Create("/games?opponent=robot");

        await Wait.Until(async () => await guest.StatusOf(game) == "playing", patience: Wait.Patience * 4);
        await site.Restart();
        var random = new Random(1);
        async Task<bool> PlaysToTheEnd()
        {
            await guest.Post($"{game}/drop?col={random.Next(7)}");
            return await guest.StatusOf(game) == "finished";
        }

        await Wait.Until(PlaysToTheEnd, patience: Wait.Patience * 4);
        Assert.Equal("four", (await guest.Export(game)).Reason);
    }

    [Fact(Timeout = TimeLimits.SlowMs)]
    public async Task The_Snake_example_lives_for_200_ticks_at_a_round_trip_of_150_ms()
    {
        await using var site = await Site.StartInRealTime();
        using var faraway = new DelayingProxy(site.Url.Port, roundTripMs: 150, jitterMs: 30);
        using var spectator = new Client(site);

        using var bot = new ChildProcess(Examples, ["node", "snake-bot.mjs", $"{faraway.Url}snake"]);
        await bot.Prints("Playing");

        var game = new Uri(bot.Lines[0].Split(' ')[1]).AbsolutePath;
        await Wait.Until(
            async () => await spectator.Export(game) is { Tick: >= 200 } or { Status: "finished" },
            patience: Wait.Patience * 2
        );
        var round = await spectator.Export(game);
        Assert.Equal(143, round.TickMs);
        Assert.True(round.Snakes[0].Alive, $"It died on tick {round.Tick}.");
        Assert.InRange(round.Snakes[0].Score, 3, 200);
    }
}
