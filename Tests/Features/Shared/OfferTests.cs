namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class OfferTests
{
    [Fact]
    public async Task A_game_can_be_aborted_until_both_have_moved()
    {
        await using var site = await Site.Start();
        using var early = await Duel.Start(site, "4");
        using var late = await Duel.Start(site, "44");

        await early.Red.Post($"{early.Path}/abort").Is(204);
        await late.Red.Post($"{late.Path}/abort").IsRefused(409, "too late");

        await early.HasResult("aborted");
    }

    [Fact]
    public async Task Offering_a_draw_twice_does_not_agree_it()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44");

        await match.Red.Post($"{match.Path}/draw").Is(204);
        await match.Red.Post($"{match.Path}/draw").Is(204);

        await match.Yellow.Finds(match.Path, "red offers a draw");
        await match.HasResult("playing");
    }

    [Fact]
    public async Task A_move_cancels_a_draw_offer()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44");
        await match.Red.Post($"{match.Path}/draw").Is(204);

        await match.Play("5");

        await match.Yellow.Post($"{match.Path}/draw?version=2").IsRefused(409, "lapsed");
        await match.Yellow.Post($"{match.Path}/draw").Is(204);
        await match.HasResult("playing");
    }

    [Fact]
    public async Task A_draw_offer_can_be_accepted_after_a_restart()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44");
        await match.Yellow.Post($"{match.Path}/draw").Is(204);
        await site.Restart();

        await match.Red.Post($"{match.Path}/draw").Is(204);

        await match.HasResult("finished", winner: null, "agreed");
    }

    [Fact]
    public async Task Offers_cannot_be_spammed()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44");

        foreach (var move in "123567")
        {
            await match.Red.Post($"{match.Path}/draw").Is(204);
            await match.Yellow.Post($"{match.Path}/decline").Is(204);
            await match.Red.Post($"{match.Path}/draw").IsRefused(409, "declined");
            await match.Play($"{move}");
        }

        await match.Red.Post($"{match.Path}/takeback").IsRefused(409, "too many offers");
        await match.Yellow.Post($"{match.Path}/decline").IsRefused(409, "no offer");
    }

    [Theory]
    [InlineData("445")]
    [InlineData("4453")]
    public async Task A_takeback_returns_to_before_the_askers_move(string moves)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, moves);

        await match.Red.Post($"{match.Path}/takeback").Is(204);
        await match.Yellow.Post($"{match.Path}/takeback?version={moves.Length}").Is(204);

        Assert.Equal("44", await match.Moves());
    }

    [Fact]
    public async Task Commands_from_before_a_takeback_do_not_land()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "445");
        await match.Red.Post($"{match.Path}/takeback").Is(204);
        await match.Yellow.Post($"{match.Path}/takeback?version=3").Is(204);

        await match.Red.Post($"{match.Path}/drop?col=0&version=2").IsRefused(409, "has changed");
        await match.Red.Post($"{match.Path}/drop?col=0&version=3").IsRefused(409, "has changed");
        await match.Yellow.Post($"{match.Path}/takeback?version=3").IsRefused(409, "lapsed");

        await match.Red.Post($"{match.Path}/drop?col=0&version=4").Is(204);
        Assert.Equal("441", await match.Moves());
    }

    [Fact]
    public async Task A_rated_game_has_no_takebacks()
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site, "44");
        await match.Red.Post($"{match.Path}/takeback").IsRefused(409, "rated");
    }

    [Fact]
    public async Task Two_takeback_requests_that_cross_are_not_consent()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "445");
        var redsPage = await match.Red.Open(match.Path);
        var yellowsPage = await match.Yellow.Open(match.Path);

        await match.Red.Post(redsPage.AttributeOf("#takeback", "formaction")!).Is(204);
        await match.Yellow.Post(yellowsPage.AttributeOf("#takeback", "formaction")!).Is(204);

        Assert.Equal("445", await match.Moves());
        await match.Yellow.Finds(match.Path, "red asks to take back a move");
    }

    [Theory]
    [InlineData("draw")]
    [InlineData("takeback")]
    public async Task A_declined_offer_is_said_in_words(string offer)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44");
        await match.Red.Post($"{match.Path}/{offer}").Is(204);

        await match.Yellow.Post($"{match.Path}/decline").Is(204);

        await match.Red.Finds(match.Path, $"yellow declined the {offer}");
    }
}
