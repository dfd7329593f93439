using Games.Connect4.Solving;

namespace Games.Tests.Features;

public class FairPlayTests
{
    const string Reason = "your own rated or tournament game";

    [Theory]
    [InlineData("445")]
    [InlineData("443")]
    [InlineData("44")]
    [InlineData("4451")]
    [InlineData("415")]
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

    [Fact]
    public async Task A_copy_of_a_rated_game_gives_nothing_away_in_its_review_or_its_puzzles()
    {
        await using var site = await Site.Start();
        using var rated = await Duel.StartRated(site, "4455");
        using var helper = new Client(site, "helper");
        var copy = rated with { Yellow = helper, Path = await rated.Red.Create() };
        await helper.Join(copy.Path);
        await copy.Play("44551");
        await copy.Red.Post($"{copy.Path}/resign").Is(204);
        using var helpersReview = await helper.Watch(copy.Path);
        await helpersReview.Shows("#mistake-5");
        var puzzle = $"/puzzles/{copy.Id}-5";

        using var review = await rated.Red.Watch(copy.Path);

        await review.Shows("#review", Reason);
        review.NeverSaw("turned a win into");
        Assert.False((await rated.Red.Open(copy.Path)).Has("#mistake-5"));
        await rated.Red.Get($"{puzzle}/export").IsRefused(409, Reason);
        await rated.Red.Post($"{puzzle}/solution").IsRefused(409, Reason);
        await helper.Post($"{puzzle}/solution").Is(204);

        await rated.Yellow.Post($"{rated.Path}/resign").Is(204);

        await review.Shows("#mistake-5");
        await rated.Red.Post($"{puzzle}/solution").Is(204);
    }

    [Fact]
    public async Task The_computer_answers_a_position_of_a_rated_game_only_once_that_game_has_gone_on()
    {
        await using var site = await Site.Start();
        using var rated = await Duel.StartRated(site, "4");
        var game = await rated.Yellow.Create("/games?computer=5");
        using var page = await rated.Yellow.Watch(game);

        await rated.Yellow.Drop(game, 3);

        await page.Shows("#notices", "The computer waits");
        await Wait.Until(() => site.Get<SearchQueue>().Count == 0);
        Assert.Equal("4", await rated.Yellow.MovesOf(game));

        await rated.Play("1");

        await page.Sees("Computer 5 played");
    }
}
