namespace Games.Tests.Features;

public partial class RatingTests
{
    [Fact]
    public async Task The_leaderboard_has_a_player_only_while_their_rating_is_settled()
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site);
        using var visitor = new Client(site);
        using var leaders = await visitor.Watch("/leaderboard");

        var next = await PlaySeries(match, games: 2);
        await visitor.Finds("/leaderboard", "Nobody has played enough");

        await PlaySeries(match with { Path = next }, games: 23);
        await leaders.Shows(".leaders a[href='/players/red']");

        await site.Pass(TimeSpan.FromDays(3 * 365).TotalSeconds);
        await visitor.Finds("/leaderboard", "Nobody has played enough");
    }

    [Fact]
    public async Task A_profile_lists_twenty_games_a_page_with_links_only_for_its_owner()
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site);
        using var visitor = new Client(site);
        await PlaySeries(match, games: 25);

        var own = await match.Red.Open("/players/RED");
        var second = await visitor.Open("/players/red?page=2");

        Assert.Equal("15", own.Figure("Wins"));
        Assert.Equal("10", own.Figure("Losses"));
        Assert.EndsWith("in the last 25 rated games", own.AttributeOf(".rating-graph [role=img]", "aria-label"));
        Assert.Equal(20, own.All(".history a[href]").Length);
        Assert.Equal(5, second.All(".history li").Length);
        Assert.False(second.Has(".history a[href]"));
    }

    [Fact]
    public async Task A_profile_that_is_not_there_is_refused()
    {
        await using var site = await Site.Start();
        using var red = new Client(site, "red");
        await red.Register();

        await red.Get("/players/nobody").IsRefused(404, "no account");
        await red.Get("/players/red?page=0").IsRefused(400, "page");
    }

    [Fact]
    public async Task A_guest_who_registers_keeps_their_results()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, Duel.RedWins);

        await match.Red.Register();

        var profile = await match.Red.Open("/players/red");
        Assert.Equal("1", profile.Figure("Wins"));
    }

    /// <summary>Red wins three games in five. Gives the game that is running afterwards.</summary>
    static async Task<string> PlaySeries(Duel match, int games)
    {
        var game = match.Path;
        for (var played = 0; played < games; played++)
        {
            var loser = played % 5 < 3 ? match.Yellow : match.Red;
            await MakeFirstMoves(match, game);
            await loser.Post($"{game}/resign").Is(204);
            await match.Red.Rematch(game);
            game = await match.Yellow.Rematch(game);
        }
        return game;
    }

    static async Task MakeFirstMoves(Duel match, string path)
    {
        var export = await match.Red.Export(path);
        var sides = export.Players[0].Name == "red" ? match : new Duel(match.Yellow, match.Red, path);
        await sides.Red.Drop(path, 3);
        await sides.Yellow.Drop(path, 3);
    }
}
