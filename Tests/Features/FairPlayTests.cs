namespace Games.Tests.Features;

public class FairPlayTests
{
    const string Reason = "your own rated or tournament game";

    [Theory]
    [InlineData("445")]
    [InlineData("443")]
    [InlineData("44")]
    [InlineData("4451")]
    public async Task A_player_gets_no_values_for_their_own_rated_game(string moves)
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site, "445");
        using var spectator = new Client(site);

        var own = await match.Yellow.Open($"/analysis?moves={moves}");
        var spectators = await spectator.Open($"/analysis?moves={moves}");

        Assert.Contains(Reason, own.Text);
        Assert.DoesNotMatch("(wins|loses) in", own.Text);
        Assert.Matches("(wins|loses) in", spectators.Text);
    }

    [Fact]
    public async Task An_open_board_hides_its_values_once_the_game_reaches_it_and_shows_them_when_it_ends()
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site, "4");
        using var board = await EventStream.Open(match.Red.Http, "/analysis/events?moves=4453");
        await board.Sees("With best play");

        await match.Play("453");
        await board.Sees(Reason);

        await match.Red.Post($"{match.Path}/resign").Is(204);
        await board.Sees("With best play");
    }

    [Fact]
    public async Task A_tournaments_game_is_withheld_and_a_casual_one_is_not()
    {
        await using var site = await Site.Start();
        using var casual = await Duel.Start(site, "44");
        using var club = await Club.Gather(site, players: 2);
        await club.Start();
        var arranged = club.DuelAt(Assert.Single(await club.NextGames(site, 1)));
        await arranged.Play("44");

        await arranged.Red.Finds("/analysis?moves=44", Reason);
        await casual.Red.Finds("/analysis?moves=44", "With best play");
    }
}
