using System.Text;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class TournamentTests
{
    [Theory]
    [InlineData("name=", "Type a name")]
    [InlineData("name=x&minutes=361", "1 to 360")]
    [InlineData("name=x&game=chess", "connect4 or snake")]
    [InlineData("name=x&clock=none", "needs a clock")]
    public async Task A_bad_field_is_refused_and_stores_nothing(string fields, string cause)
    {
        await using var site = await Site.Start();
        using var organiser = new Client(site);

        await organiser.Post($"/tournaments?nickname=organiser&{fields}").IsRefused(400, cause);

        Assert.Equal(0, await site.People());
    }

    [Fact]
    public async Task Two_wins_in_a_row_double_the_points_until_a_game_is_not_won()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2);
        await club.Start();

        foreach (var result in "WWWDWd")
        {
            var game = Assert.Single(await club.NextGames(site, 1));
            var duel = club.DuelAt(game);
            await duel.Play(result == 'D' ? "1212212121" : "44");
            if (result == 'W')
            {
                await club.Win(game, "p1");
                continue;
            }
            await duel.Red.Post($"{game.Url}/draw").Is(204);
            await duel.Yellow.Post($"{game.Url}/draw").Is(204);
        }

        var page = await club.Organiser.Open(club.Path);
        Assert.Equal(["2 2 4 2 2 0", "0 0 0 1 0 0"], page.TextsOf("#standings .results"));
        Assert.Equal(["12", "1"], page.TextsOf("#standings .points"));
    }

    [Fact]
    public async Task A_missed_first_move_loses_unrated_and_pauses_until_the_player_joins_again()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2);
        await club.Start();
        var game = Assert.Single(await club.NextGames(site, 1));

        await site.Pass(31);
        await club.NextGames(site, 0);

        var export = await club.Export();
        Assert.True(export.Row(game.Players[0]).Paused);
        Assert.Equal(2, export.Row(game.Players[1]).Points);
        await club.Players[game.Players[0]].Join(club.Path);
        await club.NextGames(site, 1);
    }

    [Fact]
    public async Task Its_games_have_no_abort_takeback_or_rematch()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2);
        await club.Start();
        var game = Assert.Single(await club.NextGames(site, 1));
        var duel = club.DuelAt(game);
        await duel.Play("4");

        await duel.Red.Post($"{game.Url}/abort").IsRefused(409, "paired for you");
        await duel.Red.Post($"{game.Url}/takeback").IsRefused(409, "paired for you");
        await duel.Red.Post($"{game.Url}/resign").Is(204);
        await duel.Red.Post($"{game.Url}/rematch").IsRefused(409, "paired for you");
    }

    [Fact]
    public async Task Only_those_who_are_here_and_not_paused_are_paired()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 4);
        await club.Players["p1"].Post($"{club.Path}/pause").Is(204);
        await club.Players["p2"].Post("/me/away").Is(204);

        await club.Start();

        var game = Assert.Single(await club.NextGames(site, 1));
        Assert.Equal(["p3", "p4"], game.Players.Order());
        var own = await club.Export(club.Players["p3"]);
        Assert.Equal(game.Url, own.You.Game);
    }

    [Fact]
    public async Task Downtime_does_not_use_it_up_and_a_game_that_outlasts_it_does_not_count()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 0, "minutes=1&clock=10+0");
        await club.Start();
        await site.Pass(30);

        await site.Restart(downtime: TimeSpan.FromHours(1));
        await club.AddPlayers(2);
        var game = Assert.Single(await club.NextGames(site, 1));
        await club.DuelAt(game).Play("44");
        await site.Pass(30);
        await site.RunUntil(async () => (await club.Export()).Status == "finished");
        await club.Win(game, "p1");

        var export = await club.Export();
        Assert.All(export.Standings, row => Assert.Equal(0, row.Games));
        Assert.Null(Assert.Single(export.Games).Points);
    }

    [Fact]
    public async Task A_heat_gives_a_point_for_each_person_outlasted()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 3, "game=snake&grid=large&speed=slow");
        await club.Start();
        var heat = Assert.Single(await club.NextGames(site, 1));
        await club.Players["p3"].Post($"{heat.Url}/leave").Is(204);

        site.Advance(Rounds.LongCountdown);
        await site.RunUntil(async () => await club.Organiser.TickOf(heat.Url) > 1);
        await club.Players["p1"].Post($"{heat.Url}/leave").Is(204);
        await site.RunUntilStatus(heat.Url, "finished");

        var export = await club.Export();
        Assert.Equal(["p2 2", "p1 1", "p3 0"], export.Standings.Select(row => $"{row.Name} {row.Points}"));
    }

    [Fact]
    public async Task The_organisers_new_name_for_a_player_holds_in_the_tournament_and_nowhere_else()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2);
        await club.Start();
        var game = Assert.Single(await club.NextGames(site, 1));
        await club.Players["p1"].Say(club.Path, "hello");
        using var opponent = await club.Players["p2"].Watch(game.Url);
        var player = (await club.Export()).Row("p1").Id;

        await club.Players["p2"].Post($"{club.Path}/rename", new { player, name = "x" }).IsRefused(403, "organiser");
        await club.Organiser.Post($"{club.Path}/rename", new { player, name = "Polite" }).Is(204);

        await opponent.Shows(".seats", "Polite");
        var page = await club.Organiser.Open(club.Path);
        Assert.Equal("Polite", page.TextOf("chat-message .name bdi"));
        var elsewhere = await club.Players["p1"].Export(await club.Players["p1"].Post("/games").Location());
        Assert.Equal("p1", elsewhere.Players[0].Name);
    }

    [Fact]
    public async Task A_player_who_was_removed_can_neither_join_nor_write()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 1);
        var troll = club.Players["p1"];
        await troll.Say(club.Path, "rude");
        var player = (await club.Export()).Row("p1").Id;

        await troll.Delete($"{club.Path}/chat/1").IsRefused(403, "organiser");
        await club.Organiser.Delete($"{club.Path}/chat/1").Is(204);
        await club.Organiser.Post($"{club.Path}/remove", new { player }).Is(204);

        await troll.Post($"{club.Path}/join").IsRefused(403, "removed you");
        await troll.Post($"{club.Path}/chat?chatMsg=more").IsRefused(403, "removed");
        Assert.Empty((await club.Export()).Standings);
        Assert.Empty(await club.Organiser.Reads(club.Path));
    }

    [Fact]
    public async Task A_player_who_is_removed_loses_their_game_but_final_standings_stay()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2);
        await club.Start();
        var game = Assert.Single(await club.NextGames(site, 1));
        await club.DuelAt(game).Play("44");
        var before = await club.Export();

        await club.Organiser.Post($"{club.Path}/remove", new { player = before.Row("p1").Id }).Is(204);
        await club.Organiser.Post($"{club.Path}/finish").Is(204);

        await club.Organiser.Post($"{club.Path}/remove", new { player = before.Row("p2").Id }).IsRefused(409, "over");
        Assert.Equal(2, Assert.Single((await club.Export()).Standings).Points);
    }

    [Fact]
    public async Task Someone_who_has_watched_their_game_end_has_time_to_pause()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2);
        await club.Start();
        var game = Assert.Single(await club.NextGames(site, 1));
        using var page = await club.Players["p1"].Watch(game.Url);

        await club.Win(game, "p1");
        var endedAt = site.Clock.GetUtcNow();

        await page.Shows("#pause");
        await club.NextGames(site, 1);
        Assert.True(site.Clock.GetUtcNow() - endedAt >= TimeSpan.FromSeconds(7));
    }

    [Fact]
    public async Task Any_page_leads_to_a_new_game_whose_page_says_when_it_no_longer_counts()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2);
        using var anyPage = await club.Players["p1"].Watch("/site");
        await club.Start();
        var game = Assert.Single(await club.NextGames(site, 1));

        await anyPage.Shows($"#notices a[followed][href='{game.Url}']");
        using var gamePage = await club.Players["p1"].Watch(game.Url);
        await club.Organiser.Post($"{club.Path}/finish").Is(204);

        await gamePage.Shows("#notices", "does not count");
    }

    [Fact]
    public async Task Guests_of_one_name_are_told_apart()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 1);
        using var namesake = new Client(site, "p1");

        await namesake.Join(club.Path);

        var page = await club.Organiser.Open(club.Path);
        Assert.Equal(["p1", "p1 (2)"], page.TextsOf("#standings bdi"));
    }

    [Theory]
    [InlineData("/games?nickname=other")]
    [InlineData($"/register?username=other&password={Client.Password}&confirm={Client.Password}")]
    public async Task A_namesake_keeps_their_number_when_the_first_takes_another_name(string renaming)
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 1);
        using var namesake = new Client(site, "p1");
        await namesake.Join(club.Path);

        await club.Players["p1"].Post(renaming).Is(303);

        var page = await club.Organiser.Open(club.Path);
        Assert.Equal(["other", "p1 (2)"], page.TextsOf("#standings bdi"));
    }

    [Fact]
    public async Task The_CSV_keeps_accents_and_runs_no_name()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 0);
        foreach (var name in (string[])["Zoë \"Z\", jr", "=1+1", "a;@SUM(1)"])
        {
            using var player = new Client(site, name);
            await player.Join(club.Path);
        }

        var bytes = await club.Organiser.Http.GetByteArrayAsync(
            $"{club.Path}/export.csv",
            TestContext.Current.CancellationToken
        );

        string[] lines =
        [
            "\uFEFFRank,Name,Points,Wins,Games,Results",
            "1,\"Zoë \"\"Z\"\", jr\",0,0,0,",
            "2,\"'=1+1\",0,0,0,",
            "3,\"a;'@SUM(1)\",0,0,0,",
            "",
        ];
        Assert.Equal(lines, Encoding.UTF8.GetString(bytes).Split("\r\n"));
    }

    [Fact]
    public async Task The_thousand_and_first_player_is_refused()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 0);
        const string numbers = "with recursive n (i) as (select 1 union all select i + 1 from n where i < 1000)";
        await site.Execute(
            $"{numbers} insert into players (id, name, kind, created_at) select 'p' || i, 'p', 'guest', 0 from n"
        );
        await site.Execute(
            $"""
            {numbers} insert into entrants (id, tournament_id, number, player_id, free_since)
            select 'e' || i, '{club.Path.Id()}', i, 'p' || i, 0 from n
            """
        );

        await club.Organiser.Post($"{club.Path}/join").IsRefused(409, "1,000 players");
    }

    [Fact]
    public async Task Results_follow_a_guest_who_registers_and_lose_their_name_with_the_account()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2);
        var winner = club.Players["p1"];
        await club.Start();
        await club.Win(Assert.Single(await club.NextGames(site, 1)), "p1");
        await club.Organiser.Post($"{club.Path}/finish").Is(204);

        await winner.Register("champion");

        var profile = await winner.Open("/players/champion");
        Assert.Contains("1st Club of 2", profile.TextOf("#placings"));
        var lobby = await winner.Open("/");
        Assert.Contains("Results", lobby.TextOf("#tournaments"));
        await winner.Form("/account/delete", ("password", Client.Password)).Is(303);
        var page = await club.Organiser.Open(club.Path);
        Assert.Equal(["Deleted player", "p2"], page.TextsOf(".podium bdi"));
    }
}
