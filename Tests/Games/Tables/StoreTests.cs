using Games.Turns;

namespace Games.Tests;

[Trait("Category", "Storage")]
public class StoreTests
{
    [Fact]
    public async Task An_idle_game_that_has_left_memory_comes_back_whole()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "445");
        Assert.Equal(1, site.Get<Store<TurnGame>>().CachedCount);

        site.Advance(TimeSpan.FromMinutes(6));
        await match.Red.Get("/games/unknown").Is(404);
        Assert.Equal(0, site.Get<Store<TurnGame>>().CachedCount);

        await match.Play("3");
        Assert.Equal("4453", await match.Moves());
    }

    [Fact]
    public async Task A_write_that_meets_a_newer_row_is_judged_again_on_that_row()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        await site.Execute("update turn_games set log = '7', version = 1");
        await site.Execute("update games set turn = 1, revision = revision + 1");

        await match.Red.Post($"{match.Path}/drop?col=0").IsRefused(409, "not your turn");
        Assert.Equal("7", await match.Moves());
    }

    [Fact]
    public async Task A_move_that_cannot_be_stored_is_refused_whole()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "4");
        await site.Execute("alter table turn_games rename column log to broken");

        await match.Yellow.Post($"{match.Path}/drop?col=0").IsRefused(503, "nothing was changed");

        await site.Execute("alter table turn_games rename column broken to log");
        Assert.Equal("4", await match.Moves());
        await match.Play("1");
        Assert.Equal("41", await match.Moves());
    }
}
