using Games.Connect4;
using Games.Features.Optional.Tournaments.Rules;
using Games.Turns;

namespace Games.Tests.Features;

/// <summary>A result is earned, and stays as it was.</summary>
[Trait("Category", "Storage")]
public class ResultTests
{
    [Fact]
    public async Task Someone_who_never_played_has_no_place()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 3);
        await club.Players["p1"].Post($"{club.Path}/pause").Is(204);
        await FinishWithOneWin(site, club, "p2");
        await club.Players["p1"].Register("idle");

        var page = await club.Organiser.Open(club.Path);
        var profile = await club.Organiser.Open("/players/idle");

        Assert.Equal(["p2", "p3"], page.TextsOf(".podium bdi"));
        Assert.Equal(["p2", "p3", "idle"], page.TextsOf(".standings bdi"));
        Assert.Equal("idle", page.TextOf(".unplaced bdi"));
        Assert.False(profile.Has("#placings"));
        await club.Players["p3"].Finds(club.Path, "You came 2nd of 2");
    }

    [Theory]
    [InlineData("remove", false)]
    [InlineData("remove", true)]
    [InlineData("delete", true)]
    [InlineData("ban", true)]
    public async Task Every_way_of_going_takes_the_snake_out(string way, bool hasStarted)
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 0, "game=snake&grid=large&speed=relaxed");
        await club.AddPlayers(2);
        var leaver = club.Players["p1"];
        await leaver.Register("leaver");
        await club.Reconnect(_ => true);
        await club.Start();
        var heat = Assert.Single(await club.NextGames(site, 1));
        var player = (await club.Export()).Row("leaver").Id;
        if (hasStarted)
        {
            site.Advance(Rounds.LongCountdown);
            await site.RunUntilStatus(heat.Url, "playing");
        }

        Task going = way switch
        {
            "remove" => club.Organiser.Post($"{club.Path}/remove", new { player }).Is(204),
            "delete" => leaver.Form("/account/delete", ("password", Client.Password)).Is(303),
            _ => site.Command("ban", "leaver"),
        };
        await going;

        var round = await site.RunUntilStatus(heat.Url, "finished");
        Assert.Equal("p2", round.Snakes[round.Winner!.Value].Name);
        Assert.InRange(round.Tick, 1, 8);
    }

    [Fact]
    public async Task A_guests_next_nickname_leaves_finished_results_alone_until_they_register()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2);
        var winner = club.Players["p1"];
        var game = await FinishWithOneWin(site, club, "p1");

        await winner.Post("/games?nickname=Later").Is(303);
        await winner.Post("/games?nickname=Latest").Is(303);
        await winner.Delete(game).Is(204);

        Assert.Equal("p1", (await club.Export()).Standings[0].Name);
        Assert.Contains(new ExportedPlayer("p1"), (await winner.Export(game)).Players);

        await winner.Register("champion");

        Assert.Equal("champion", (await club.Export()).Standings[0].Name);
        Assert.Contains(new ExportedPlayer("champion"), (await winner.Export(game)).Players);
    }

    [Fact]
    public async Task A_rematch_has_the_name_that_a_guest_has_now()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, Duel.RedWins);
        await match.Yellow.Post("/games?nickname=amber").Is(303);

        var next = await match.Red.Rematch(match.Path);
        await match.Yellow.Rematch(match.Path);

        Assert.Equal("yellow", (await match.Export()).Players[1].Name);
        Assert.Equal("amber", (await match.Red.Export(next)).Players[0].Name);
    }

    [Fact]
    public async Task A_moderator_can_change_a_kept_name_and_an_organiser_cannot()
    {
        await using var site = await Site.Start();
        using var moderator = await ModerationTests.NewModerator(site);
        using var club = await Club.Gather(site, players: 2);
        var game = await FinishWithOneWin(site, club, "p1");
        await club.Players["p1"].Post("/games?nickname=Innocent").Is(303);
        var player = (await club.Export()).Row("p1").Id;
        var flag = await ModerationTests.FlagOf(moderator, club.Path, $"#entrant-{player}");

        await club.Organiser.Post($"{club.Path}/rename", new { player, name = "Cheat" }).IsRefused(409, "over");
        await moderator.Finds(flag, "p1");
        await moderator.Post($"{flag}/rename?name=Polite").Is(303);

        Assert.Equal("Polite", (await club.Export()).Standings[0].Name);
        Assert.Contains(new ExportedPlayer("Polite"), (await moderator.Export(game)).Players);
    }

    [Fact]
    public async Task An_organiser_cannot_overwrite_a_forced_name()
    {
        await using var site = await Site.Start();
        using var moderator = await ModerationTests.NewModerator(site);
        using var club = await Club.Gather(site, players: 1);
        var flag = await ModerationTests.FlagOf(moderator, club.Path, "#standings");
        await moderator.Post($"{flag}/rename?name=Polite").Is(303);
        var player = (await club.Export()).Row("Polite").Id;

        await club.Organiser.Post($"{club.Path}/rename", new { player, name = "Rude" }).IsRefused(403, "moderator");
        await club.Players["p1"].Register("Courteous").Is(303);
        await club.Organiser.Post($"{club.Path}/rename", new { player, name = "Rude" }).IsRefused(403, "moderator");
    }

    [Fact]
    public async Task Namesakes_are_told_apart_everywhere()
    {
        string[] names = ["p1", "p1 (2)"];
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2);
        await club.Players["p2"].Post($"{club.Path}/join?nickname=p1").Is(204);
        await club.Start();

        var game = Assert.Single(await club.NextGames(site, 1));

        Assert.Equal(names, game.Players.Order());
        Assert.Equal(names, (await club.Export()).Standings.Select(row => row.Name));
        Assert.Equal(names, (await club.Organiser.Export(game.Url)).Players.Select(player => player.Name).Order());
        Assert.Equal(names, (await club.Organiser.Open($"{club.Path}/screen")).TextsOf("#leading-games bdi").Order());
        Assert.Contains("\"p1 (2)\"", (await club.Organiser.Get($"{club.Path}/export.csv")).Body);
    }

    [Fact]
    public async Task An_aborted_rematch_uses_up_nobodys_start_or_side_of_the_opening()
    {
        await using var site = await Site.Start();
        using var first = await Duel.Start(site, "11", "/games?openings=balanced");
        var opening = (await first.Moves())[..4];
        await first.Red.Post($"{first.Path}/resign").Is(204);
        var aborted = await first.Red.Rematch(first.Path);
        await first.Yellow.Rematch(first.Path);
        await first.Red.Post($"{aborted}/abort").Is(204);

        await first.Red.Rematch(aborted);
        var next = await first.Red.Export(await first.Yellow.Rematch(aborted));

        Assert.Equal("yellow", next.Players[0].Name);
        Assert.Equal(opening, next.Moves);
    }

    [Theory]
    [InlineData(9, 0)]
    [InlineData(10, 1)]
    public void An_openings_discs_do_not_count_towards_a_draw(int played, int points)
    {
        var table = new Table("id", Connect4State.Kind, "host", Listed: false, [null, null]);
        var game = TurnGame.At(table, Connect4State.Rules, seed: 0) with
        {
            Opening = ["1", "2", "3", "4"],
            Log = [.. new LogEntry[4 + played]],
        };

        Assert.Equal(points, Scoring.InDuel(game, seat: 0, streak: 0).Points);
    }

    [Fact]
    public async Task A_profile_names_an_unlisted_tournament_only_to_those_who_were_in_it()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 2);
        using var stranger = new Client(site);
        await FinishWithOneWin(site, club, "p1");
        await club.Players["p1"].Register("champion");

        var strangers = await stranger.Get("/players/champion");

        Assert.Contains("1st An unlisted tournament", strangers.Page.TextOf("#placings"));
        Assert.DoesNotContain("Club", strangers.Body);
        Assert.DoesNotContain(club.Path, strangers.Body);
        await club.Players["p2"].Finds("/players/champion", "1st Club");
    }

    /// <summary>Gives the path of the game.</summary>
    static async Task<string> FinishWithOneWin(Site site, Club club, string winner)
    {
        await club.Start();
        var game = Assert.Single(await club.NextGames(site, 1));
        await club.Win(game, winner);
        await club.Organiser.Post($"{club.Path}/finish").Is(204);
        return game.Url;
    }
}
