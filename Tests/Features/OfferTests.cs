namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class OfferTests
{
    [Fact]
    public async Task A_game_can_be_aborted_until_both_have_moved()
    {
        await using var site = await Site.Start();
        using Duel early = await Duel.Start(site, "4"), late = await Duel.Start(site, "44");
        (await early.Red.Post($"{early.Path}/abort")).Is(204);
        Assert.Equal(("aborted", null, null), await early.Result());
        (await late.Red.Post($"{late.Path}/abort")).IsRefused(409, "too late");
    }

    [Fact]
    public async Task A_draw_takes_both_survives_a_restart_and_is_cancelled_by_a_move()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44");
        var draw = $"{match.Path}/draw";
        (await match.Red.Post(draw)).Is(204);
        (await match.Red.Post(draw)).Is(204);
        Assert.Contains("red offers a draw", (await match.Yellow.Get(match.Path)).Text);

        await match.Play("5");
        (await match.Yellow.Post($"{draw}?version=2")).IsRefused(409, "version");
        (await match.Yellow.Post(draw)).Is(204);
        Assert.Equal(("playing", null, null), await match.Result());
        await site.Restart();
        (await match.Red.Post(draw)).Is(204);
        Assert.Equal(("finished", null, "agreed"), await match.Result());
    }

    [Fact]
    public async Task Offers_cannot_be_spammed()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44");
        foreach (var move in "123567")
        {
            (await match.Red.Post($"{match.Path}/draw")).Is(204);
            (await match.Yellow.Post($"{match.Path}/decline")).Is(204);
            (await match.Red.Post($"{match.Path}/draw")).IsRefused(409, "declined");
            await match.Play($"{move}");
        }
        (await match.Red.Post($"{match.Path}/takeback")).IsRefused(409, "too many offers");
        (await match.Yellow.Post($"{match.Path}/decline")).IsRefused(409, "no offer");
    }

    [Theory]
    [InlineData("445", "44")]
    [InlineData("4453", "44")]
    public async Task A_takeback_undoes_the_askers_move_and_its_answer_and_old_commands_do_not_land(string moves, string left)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, moves);
        (await match.Red.Post($"{match.Path}/takeback")).Is(204);
        (await match.Yellow.Post($"{match.Path}/takeback?version={moves.Length}")).Is(204);

        foreach (var version in (int[])[2, moves.Length]) (await match.Red.Post($"{match.Path}/drop?col=0&version={version}")).IsRefused(409, "version");
        (await match.Yellow.Post($"{match.Path}/takeback?version={moves.Length}")).IsRefused(409, "version");
        Assert.Equal(left, await match.Moves());
        (await match.Red.Post($"{match.Path}/drop?col=0&version={moves.Length + 1}")).Is(204);
    }

    [Fact]
    public async Task A_rated_game_has_no_takebacks()
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site, "44");
        (await match.Red.Post($"{match.Path}/takeback")).IsRefused(409, "rated");
    }
}
