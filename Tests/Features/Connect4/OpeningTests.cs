using Games.Connect4;
using Games.Connect4.Solving;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public partial class OpeningTests
{
    const string Balanced = "/games?openings=balanced";

    [Fact]
    public void The_book_proves_each_opening_drawn()
    {
        Assert.True(BalancedOpenings.All.Count > 100);
        Assert.All(BalancedOpenings.All, opening => Assert.Equal(0, Verdict.KnownScore(Board.After(opening))));
    }

    [Fact]
    public async Task A_game_starts_from_one_which_survives_a_restart()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, route: Balanced);
        var opening = await match.Moves();
        await match.Play("1");

        await site.Restart();

        Assert.Contains(opening, BalancedOpenings.All);
        Assert.Equal($"{opening}1", await match.Moves());
        await match.Yellow.Post($"{match.Path}/takeback").Is(409);
    }

    [Fact]
    public async Task Its_moves_cannot_be_taken_back()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, route: Balanced);
        var opening = await match.Moves();
        await match.Play("17");

        await match.Red.Post($"{match.Path}/takeback").Is(204);
        await match.Yellow.Post($"{match.Path}/takeback").Is(204);

        Assert.Equal(opening, await match.Moves());
        await match.Red.Post($"{match.Path}/takeback").Is(409);
    }

    [Fact]
    public async Task Its_moves_are_not_the_players_first_moves()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "1", $"{Balanced}&clock=3+2");

        await site.Pass(31);

        await site.RunUntilStatus(match.Path, "aborted");
    }

    [Fact]
    public async Task The_rematch_swaps_colours_on_the_same_opening_and_the_next_has_a_new_one()
    {
        await using var site = await Site.Start();
        using var first = await Duel.Start(site, route: Balanced);
        var opening = await first.Moves();

        var second = await Rematch(first);
        Assert.Equal(opening, await second.Moves());
        Assert.Equal("yellow", (await second.Export()).Players[0].Name);

        var third = await Rematch(second);
        var newOpening = await third.Moves();
        Assert.False(Board.After(opening).IsSameOrMirrored(Board.After(newOpening)));
        var fourth = await Rematch(third);
        Assert.Equal(newOpening, await fourth.Moves());
    }

    [Fact]
    public async Task Quick_match_pairs_only_those_who_want_the_same_start()
    {
        await using var site = await Site.Start();
        using var strong = new Client(site, "strong");
        using var casual = new Client(site, "casual");
        using var master = new Client(site, "master");

        var seek = await strong.Create("/games/match?openings=balanced");

        Assert.NotEqual(seek, await casual.Create("/games/match"));
        Assert.Equal(seek, await master.Create("/games/match?openings=balanced"));
    }

    [Fact]
    public async Task An_unknown_kind_of_opening_is_refused()
    {
        await using var site = await Site.Start();
        using var host = new Client(site);

        await host.Post("/games?nickname=host&openings=random").IsRefused(400, "empty or balanced");
    }

    static async Task<Duel> Rematch(Duel match)
    {
        await match.Red.Post($"{match.Path}/resign").Is(204);
        await match.Red.Rematch(match.Path);
        return new Duel(match.Yellow, match.Red, await match.Yellow.Rematch(match.Path));
    }
}
