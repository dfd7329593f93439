namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public partial class OneLiveGameTests
{
    const string Blitz = "/games?clock=3+0";

    [Fact]
    public async Task A_game_without_a_clock_keeps_nobody_busy()
    {
        await using var site = await Site.Start();
        using var casual = await Duel.Start(site);
        var listed = await casual.Red.Create($"{Blitz}&listed=true");

        Assert.Equal(listed, await casual.Yellow.Create("/games/match?clock=3+0"));
    }

    [Fact]
    public async Task Quick_match_pairs_neither_a_busy_host_nor_a_busy_seeker()
    {
        await using var site = await Site.Start();
        using var elsewhere = await Duel.Start(site, route: Blitz);
        using var stranger = new Client(site, "stranger");
        var listed = await elsewhere.Red.Create("/games?listed=true");

        var seek = await stranger.Create("/games/match");

        Assert.NotEqual(listed, seek);
        await elsewhere.Yellow.Post("/games/match").IsRefused(409, "You are in the middle of another game");
        await stranger.Post($"{listed}/join").IsRefused(409, "other player is in the middle");
    }

    [Fact]
    public async Task A_seeker_who_was_passed_over_is_paired_when_their_game_alone_ends()
    {
        await using var site = await Site.Start();
        using var first = new Client(site, "first");
        using var second = new Client(site, "second");
        var passedOver = await first.Create("/games/match");
        var meanwhile = await first.Create($"{Blitz}&computer=1");
        var seek = await second.Create("/games/match");
        Assert.NotEqual(passedOver, seek);

        await first.Post($"{meanwhile}/resign").Is(204);

        await site.RunUntilStatus(seek, "playing");
    }

    [Fact]
    public async Task A_bots_account_plays_many_at_once()
    {
        await using var site = await Site.Start();
        using var first = new Client(site, "first");
        using var second = new Client(site, "second");
        await Task.WhenAll(first.RegisterAsBot(), second.RegisterAsBot());
        await second.Join(await first.Create(Blitz));

        var seek = await first.Create("/games/match?clock=1+0");

        Assert.Equal(seek, await second.Create("/games/match?clock=1+0"));
    }

    [Fact]
    public async Task Someone_whose_snake_is_out_is_free_while_the_round_goes_on()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var leaver = new Client(site, "leaver");
        var round = await host.Create("/snake?speed=relaxed&grid=large&bots=3");
        using var page = await host.Watch(round);
        await leaver.Join(round);
        await site.RunUntilStatus(round, "playing");
        await leaver.Post("/games/match?clock=3+0").IsRefused(409, "middle of another game");

        await leaver.Post($"{round}/leave").Is(204);

        await site.RunUntil(async () => await leaver.Post("/games/match?clock=3+0").Status() == 303);
        Assert.Equal("playing", await host.StatusOf(round));
    }
}
