using Games.Ratings;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class RatedRoundTests
{
    [Fact]
    public async Task A_round_is_one_rating_period_among_its_accounts_and_leaves_Connect_4_alone()
    {
        await using var site = await Site.Start();
        using var first = new Client(site, "first");
        using var second = new Client(site, "second");
        using var third = new Client(site, "third");
        await Task.WhenAll(first.Register(), second.Register(), third.Register());
        var round = await first.Create("/snake?rated=true&start=host&grid=large&speed=relaxed");
        await second.Join(round);
        await third.Join(round);
        await first.Post($"{round}/start").Is(204);
        await site.RunUntilStatus(round, "playing");

        await third.Post($"{round}/leave").Is(204);
        await site.RunUntil(async () => !(await first.Export(round)).Snakes[2].Alive);
        await second.Post($"{round}/leave").Is(204);
        await site.RunUntilStatus(round, "finished");

        var export = await first.Get($"{round}/export");
        Assert.Equal("[1,2,3]", export.Json["places"]!.ToJsonString());
        var twoWins = Rating.Start.After([(Rating.Start, 1), (Rating.Start, 1)]).ShownRating.Points;
        await first.Finds(round, $"+{twoWins - 1500}", $"−{twoWins - 1500}");
        Assert.Equal(3, await site.Count("ratings where kind = 'snake' and games = 1"));
        Assert.Equal(3, await site.Count("ratings"));

        await site.Execute("update ratings set settled_until = rated_at + 1000000");
        Assert.Equal(
            ["first", "second", "third"],
            (await first.Open("/leaderboard?game=snake")).TextsOf(".leaders bdi")
        );
        Assert.Empty((await first.Open("/leaderboard")).TextsOf(".leaders bdi"));
        await first.Get("/leaderboard?game=chess").IsRefused(400, "connect4 or snake");
    }

    [Fact]
    public async Task A_rated_round_takes_no_guests_and_bots_move_no_rating()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var guest = new Client(site, "guest");
        await host.Register();
        await guest.Post("/snake?rated=true&nickname=guest").IsRefused(401, "accounts");
        await host.Post("/snake?rated=true&mode=solo").IsRefused(400, "cannot be rated");
        var round = await host.Create("/snake?rated=true&bots=1");
        await guest.Post($"{round}/join?nickname=guest").IsRefused(401, "accounts");

        await host.Post($"{round}/start").Is(204);
        await site.RunUntilStatus(round, "playing");
        await host.Post($"{round}/leave").Is(204);
        await site.RunUntilStatus(round, "finished");

        Assert.Equal(0, await site.Count("ratings"));
    }

    [Fact]
    public async Task Quick_match_gathers_seekers_in_one_listed_round_that_starts_by_itself()
    {
        await using var site = await Site.Start();
        using var first = new Client(site, "first");
        using var second = new Client(site, "second");
        using var third = new Client(site, "third");

        var round = await first.Create("/snake/match?grid=small");
        Assert.Equal(round, await first.Create("/snake/match"));
        Assert.Equal(round, await second.Create("/snake/match?requestId=once"));
        Assert.Equal(round, await second.Create("/snake/match?requestId=once"));
        Assert.Equal(round, await third.Create("/snake/match"));
        Assert.Equal(round, await third.Create("/snake/match"));

        var export = await site.RunUntilStatus(round, "playing");
        Assert.Equal(["first", "second", "third"], export.Snakes.Select(snake => snake.Name));
        Assert.Equal(25, export.Width);
        Assert.Equal(1, await site.Count("games where listed"));
    }

    [Fact]
    public async Task Starting_a_game_of_another_kind_withdraws_a_seek()
    {
        await using var site = await Site.Start();
        using var seeker = new Client(site, "seeker");
        using var friend = new Client(site, "friend");
        var seek = await seeker.Create("/snake/match");

        await seeker.Join(await friend.Create());

        await Wait.Until(async () => await seeker.Get($"{seek}/export").Status() == 404);
    }
}
