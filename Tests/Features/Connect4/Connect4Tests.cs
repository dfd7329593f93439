using System.Text;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class Connect4Tests
{
    [Fact]
    public async Task A_whole_game_is_exported_in_the_documented_shape()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, Duel.RedWins);

        var export = await match.Export();

        var expected = $$"""
            {"id":"{{match.Id}}","status":"finished","version":7,"moves":"1212121",
            "players":[{"name":"red"},{"name":"yellow"}],"winner":0,"places":[1,2],"reason":"four","you":0,"offers":[],"rated":false,"clock":null}
            """;
        Assert.Equal(expected.ReplaceLineEndings(""), export.Json);
    }

    [Fact]
    public async Task A_finished_game_takes_no_move()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, Duel.RedWins);
        await match.Yellow.Post($"{match.Path}/drop?col=3").IsRefused(409, "over");
    }

    [Fact]
    public async Task Each_bad_move_is_refused_with_its_cause()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "111111");
        using var spectator = new Client(site);
        var drop = $"{match.Path}/drop";
        string[] badColumns = ["7", "-1", "1.5", "\"x\"", "true", "[1]", "99999999999999999999", "\"\\ud800\""];
        string[] badBodies = ["{\"col\":", "[]", "null", "col=1"];

        await match.Red.Post(drop, new { col = 0 }).IsRefused(409, "column is full");
        await match.Yellow.Post(drop, new { col = 1 }).IsRefused(409, "not your turn");
        await spectator.Post(drop, new { col = 1 }).IsRefused(401, "no session");
        await spectator.Post(drop, new { col = 1 }).IsRefused(403, "no seat");
        await match.Red.Post(drop).IsRefused(400, "col is missing");
        await match.Red.Post(drop, new { col = 1, version = 5 }).IsRefused(409, "has changed");
        await match.Red.Post("/games/unknown/drop", new { col = 1 }).IsRefused(404, "no such game");
        foreach (var column in badColumns)
        {
            await PostJson(match.Red, drop, $$"""{"col":{{column}}}""").IsRefused(400, "col must be");
        }

        foreach (var body in badBodies)
        {
            await PostJson(match.Red, drop, body).IsRefused(400, "JSON");
        }

        // One join and six moves, and no more.
        Assert.Equal(1, await site.Count("games where revision = 7"));
        Assert.Equal(2, await site.People());
    }

    [Fact]
    public async Task A_field_can_come_in_JSON_in_a_form_or_in_the_query()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        var drop = $"{match.Path}/drop";

        await PostJson(match.Red, drop, """{"col":0}""").Is(204);
        await PostJson(match.Yellow, drop, """{"col":"1","unknown":{}}""").Is(204);
        await match.Red.Form(drop, ("col", "2"), ("version", "")).Is(204);
        await match.Yellow.Post($"{drop}?col=3").Is(204);
        await match.Red.Post($"{drop}?col=4", new { col = 0 }).Is(204);

        Assert.Equal("12345", await match.Moves());
    }

    [Fact]
    public async Task Datastar_gets_a_toast_a_field_error_or_a_redirect_with_status_200()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        match.Yellow.Http.DefaultRequestHeaders.Add("Datastar-Request", "true");

        var refused = await match.Yellow.Post($"{match.Path}/drop?col=1").Is(200);
        Assert.Equal("#toasts", refused.Event.Field("selector"));
        Assert.Contains("not your turn", refused.Event.Html.TextOf("toast-message"));

        var invalid = await match.Yellow.Post("/games", new { nickname = " " }).Is(200);
        Assert.Contains("_nicknameError", invalid.Event.Field("signals"));

        var created = await match.Yellow.Post("/games").Is(200);
        Assert.StartsWith("/games/", created.Event.Html.AttributeOf("page-redirect", "to"));
    }

    [Fact]
    public async Task A_bad_new_game_stores_neither_game_nor_guest()
    {
        await using var site = await Site.Start();
        using var client = new Client(site);

        await client.Post("/games").IsRefused(401, "nickname");
        await client.Post("/games", new { nickname = "" }).IsRefused(400, "nickname");
        await client.Post("/games", new { nickname = new string('x', 25) }).IsRefused(400, "1 to 24");
        await client.Post("/games?first=1", new { nickname = "a" }).IsRefused(400, "me, them or random");
        await client.Post("/games?listed=maybe", new { nickname = "a" }).IsRefused(400, "listed");
        await client.Post("/games", new { nickname = "a", requestId = new string('x', 65) }).IsRefused(400, "64");

        Assert.Equal(0, await site.Count("games"));
        Assert.Equal(0, await site.Count("sessions"));
        Assert.Equal(0, await site.People());
    }

    [Fact]
    public async Task A_repeated_request_makes_one_game()
    {
        await using var site = await Site.Start();
        using var red = new Client(site, "red");
        await red.Get("/");

        var games = await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => red.Create("/games?requestId=click")));

        Assert.Single(games.Distinct());
        Assert.Equal(1, await site.Count("games"));
    }

    [Fact]
    public async Task A_repeated_join_takes_one_seat()
    {
        await using var site = await Site.Start();
        using var red = new Client(site, "red");
        using var yellow = new Client(site, "yellow");
        await yellow.Get("/");
        var game = await red.Create();

        await Task.WhenAll(yellow.Join(game), yellow.Join(game), red.Join(game));

        Assert.Equal("playing", await red.StatusOf(game));
        Assert.Equal(2, await site.People());
    }

    [Fact]
    public async Task A_repeated_move_is_played_once()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        await match.Red.Post($"{match.Path}/drop?col=3&version=0").Is(204);
        await match.Yellow.Post($"{match.Path}/drop?col=3&version=1").Is(204);

        await match.Red.Post($"{match.Path}/drop?col=3&version=0").Is(409);

        Assert.Equal("44", await match.Moves());
    }

    [Fact]
    public async Task One_of_eight_rivals_gets_the_free_seat()
    {
        await using var site = await Site.Start();
        using var red = new Client(site, "red");
        var game = await red.Create();
        var rivals = Enumerable.Range(0, 8).Select(number => new Client(site, $"rival {number}"));

        var statuses = await Task.WhenAll(
            rivals.Select(rival => rival.Post($"{game}/join", new { nickname = rival.Name }).Status())
        );

        Assert.Equal([204, 409, 409, 409, 409, 409, 409, 409], statuses.Order());
    }

    [Fact]
    public async Task One_of_seven_moves_sent_at_once_is_played()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);

        var drops = Enumerable.Range(0, 7).Select(column => match.Red.Post($"{match.Path}/drop?col={column}").Status());

        Assert.Single(await Task.WhenAll(drops), 204);
    }

    [Fact]
    public async Task Rematches_asked_for_at_once_are_one_game_with_the_colours_swapped()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, Duel.RedWins);
        Client[] askers = [match.Red, match.Yellow, match.Red, match.Yellow];

        var rematches = await Task.WhenAll(askers.Select(player => player.Rematch(match.Path)));

        var next = await match.Red.Export(Assert.Single(rematches.Distinct()));
        Assert.Equal("playing", next.Status);
        Assert.Equal("yellow", next.Players[0].Name);
        Assert.Equal(2, await site.Count("games"));
    }

    [Fact]
    public async Task A_running_game_can_be_neither_deleted_nor_rematched()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);

        await match.Red.Delete(match.Path).IsRefused(409, "still running");
        await match.Red.Post($"{match.Path}/rematch").IsRefused(409, "still running");
    }

    [Fact]
    public async Task A_rematch_is_closed_to_strangers()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, Duel.RedWins);
        using var stranger = new Client(site, "stranger");

        var rematch = await match.Red.Rematch(match.Path);

        await stranger.Post($"{rematch}/join?nickname=stranger").IsRefused(409, "full");
        await stranger.Delete(rematch).IsRefused(403, "no seat");
    }

    [Fact]
    public async Task A_rematch_that_is_cancelled_can_be_offered_again()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, Duel.RedWins);
        using var yellow = await match.Yellow.Watch(match.Path);
        var first = await match.Red.Rematch(match.Path);
        await yellow.Sees("wants a rematch");

        await match.Red.Delete(first).Is(204);

        await yellow.Shows("#rematch", "Rematch");
        Assert.NotEqual(first, await match.Yellow.Rematch(match.Path));
    }

    [Fact]
    public async Task Deleting_a_waiting_game_sends_its_viewers_to_the_lobby()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var visitor = new Client(site);
        var game = await host.Create();
        await visitor.Get(game);
        using var stream = await visitor.Watch(game);
        await stream.Shows("#game.can-join");

        await visitor.Delete(game).IsRefused(403, "no seat");
        await host.Delete(game).Is(204);

        await stream.Shows("page-redirect[to='/']");
        await host.Get(game).Is(404);
    }

    [Fact]
    public async Task Deleting_a_finished_game_only_takes_it_off_your_own_list()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, Duel.RedWins);

        await match.Red.Delete(match.Path).Is(204);

        var redsLobby = await match.Red.Open("/");
        var yellowsLobby = await match.Yellow.Open("/");
        Assert.False(redsLobby.Has($"#own-{match.Id}"));
        Assert.True(yellowsLobby.Has($"#own-{match.Id}"));
    }

    [Fact]
    public async Task A_guest_who_gives_a_new_nickname_has_it_in_their_running_games()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var yellow = await match.Yellow.Watch(match.Path);
        await yellow.Sees("red’s turn");

        await match.Red.Post("/games", new { nickname = "crimson" }).Is(303);

        await yellow.Sees("crimson’s turn");
    }

    static Task<Answer> PostJson(Client client, string path, string body) =>
        client.Send(HttpMethod.Post, path, new StringContent(body, Encoding.UTF8, "application/json"));
}
