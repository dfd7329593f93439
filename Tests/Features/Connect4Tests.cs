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
        Assert.Equal(
            $$"""{"id":"{{match.Path[^12..]}}","status":"finished","version":7,"moves":"1212121","players":[{"name":"red"},{"name":"yellow"}],"winner":0,"reason":"four"}""",
            (await match.Red.Get($"{match.Path}/export")).Body);
        (await match.Yellow.Post($"{match.Path}/drop?col=3")).IsRefused(409, "over");
    }

    [Fact]
    public async Task Each_bad_move_is_refused_with_its_cause_and_stores_nothing()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "111111");
        using var spectator = new Client(site);
        var (drop, revisions) = ($"{match.Path}/drop", await site.Count("games where revision = 7"));
        Task<Answer> Send(string body) => match.Red.Send(HttpMethod.Post, drop, new StringContent(body, Encoding.UTF8, "application/json"));

        (await match.Red.Post(drop, new { col = 0 })).IsRefused(409, "column is full");
        (await match.Yellow.Post(drop, new { col = 1 })).IsRefused(409, "not your turn");
        (await spectator.Post(drop, new { col = 1 })).IsRefused(401, "no session");
        (await spectator.Post(drop, new { col = 1 })).IsRefused(403, "no seat");
        (await match.Red.Post(drop)).IsRefused(400, "col is missing");
        (await match.Red.Post(drop, new { col = 1, version = 5 })).IsRefused(409, "version");
        (await match.Red.Post("/games/unknown/drop", new { col = 1 })).IsRefused(404, "no such game");
        foreach (var column in (string[])["7", "-1", "1.5", "\"x\"", "true", "[1]", "99999999999999999999", "\"\\ud800\""])
        {
            (await Send($$"""{"col":{{column}}}""")).IsRefused(400, "col must be");
        }
        foreach (var body in (string[])["{\"col\":", "[]", "null", "col=1"]) (await Send(body)).IsRefused(400, "JSON");

        Assert.Equal((1, 1, 2), (revisions, await site.Count("games where revision = 7"), await site.People()));
        (await Send("""{"col":"1","unknown":{}}""")).Is(204);
        (await match.Yellow.Form(drop, ("col", "2"))).Is(204);
        Assert.Equal("11111123", await match.Moves());
    }

    [Fact]
    public async Task Datastar_gets_a_toast_or_a_field_error_with_status_200()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        match.Yellow.Http.DefaultRequestHeaders.Add("Datastar-Request", "true");

        Assert.Matches("selector #toasts[^$]*not your turn", (await match.Yellow.Post($"{match.Path}/drop?col=1")).Is(200).Body);
        Assert.Contains("_nicknameError", (await match.Yellow.Post("/games", new { nickname = " " })).Is(200).Body);
        Assert.Contains("<page-redirect to=\"/games/", (await match.Yellow.Post("/games")).Is(200).Body);
    }

    [Fact]
    public async Task A_bad_new_game_stores_neither_game_nor_guest()
    {
        await using var site = await Site.Start();
        using var client = new Client(site);

        (await client.Post("/games")).IsRefused(401, "nickname");
        (await client.Post("/games", new { nickname = "" })).IsRefused(400, "nickname");
        (await client.Post("/games", new { nickname = new string('x', 25) })).IsRefused(400, "1 to 24");
        (await client.Post("/games?first=1", new { nickname = "a" })).IsRefused(400, "me, them or random");
        (await client.Post("/games?listed=maybe", new { nickname = "a" })).IsRefused(400, "listed");
        Assert.Equal((0, 0, 0), (await site.Count("games"), await site.People(), await site.Count("sessions")));
    }

    [Fact]
    public async Task A_repeat_creates_joins_and_plays_once()
    {
        await using var site = await Site.Start();
        using Client red = new(site, "red"), yellow = new(site, "yellow");
        await Task.WhenAll(red.Get("/"), yellow.Get("/"));

        var game = Assert.Single((await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => red.Create("/games?requestId=click")))).Distinct());
        await Task.WhenAll(yellow.Join(game), yellow.Join(game), red.Join(game));
        (await red.Post($"{game}/drop?col=3&version=0")).Is(204);
        (await yellow.Post($"{game}/drop?col=3&version=1")).Is(204);
        (await red.Post($"{game}/drop?col=3&version=0")).Is(409);

        Assert.Equal(("44", 1, 2), ((string?)(await red.Export(game))["moves"], await site.Count("games"), await site.People()));
    }

    [Fact]
    public async Task Races_for_a_seat_a_move_and_a_rematch_have_one_result()
    {
        await using var site = await Site.Start();
        using var red = new Client(site, "red");
        var game = await red.Create();
        var rivals = Enumerable.Range(0, 8).Select(number => new Client(site, $"rival {number}")).ToList();

        var joins = await Task.WhenAll(rivals.Select(rival => rival.Post($"{game}/join", new { nickname = rival.Name })));
        Assert.Equal([204, 409, 409, 409, 409, 409, 409, 409], joins.Select(join => join.Status).Order());
        var yellow = rivals[Array.FindIndex(joins, join => join.Status == 204)];

        Assert.Single(await Task.WhenAll(Enumerable.Range(0, 7).Select(column => red.Post($"{game}/drop?col={column}"))), drop => drop.Status == 204);
        (await red.Post($"{game}/rematch")).IsRefused(409, "still running");
        (await yellow.Post($"{game}/resign")).Is(204);

        var rematches = await Task.WhenAll(((Client[])[red, yellow, red, yellow]).Select(player => player.Post($"{game}/rematch")));
        var next = await red.Export(Assert.Single(rematches.Select(answer => answer.Location).Distinct()));
        Assert.Equal(("playing", yellow.Name, 2), ((string?)next["status"], (string?)next["players"]![0]!["name"], await site.Count("games")));
    }

    [Fact]
    public async Task A_rematch_that_is_cancelled_can_be_offered_again()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, Duel.RedWins);
        using var yellow = await match.Yellow.Watch(match.Path);

        var first = (await match.Red.Post($"{match.Path}/rematch")).Location;
        await yellow.Sees("wants a rematch");
        using var stranger = new Client(site, "stranger");
        (await stranger.Post($"{first}/join?nickname=stranger")).IsRefused(409, "full");
        (await stranger.Delete(first)).IsRefused(403, "no seat");
        (await match.Red.Delete(first)).Is(204);
        await yellow.Sees(">Rematch<");
        Assert.NotEqual(first, (await match.Yellow.Post($"{match.Path}/rematch")).Location);
    }

    [Fact]
    public async Task Delete_removes_a_waiting_game_hides_a_finished_one_and_refuses_a_running_one()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        var waiting = await match.Red.Create();
        using var viewer = await match.Yellow.Watch(waiting);
        await viewer.Sees("can-join");

        (await match.Yellow.Delete(waiting)).IsRefused(403, "no seat");
        (await match.Red.Delete(waiting)).Is(204);
        await viewer.Sees("<page-redirect to=\"/\">");
        (await match.Red.Get(waiting)).Is(404);

        (await match.Red.Delete(match.Path)).IsRefused(409, "still running");
        await match.Play(Duel.RedWins);
        (await match.Red.Delete(match.Path)).Is(204);
        Assert.DoesNotContain(match.Path, (await match.Red.Get("/")).Body);
        Assert.Contains(match.Path, (await match.Yellow.Get("/")).Body);
    }

    [Fact]
    public async Task The_lobby_lists_only_listed_games_and_follows_them_live()
    {
        await using var site = await Site.Start();
        using Client host = new(site, "host"), friend = new(site, "friend"), visitor = new(site);
        using var lobby = await visitor.Watch("/lobby");
        await lobby.Sees("Nobody is waiting to play Connect 4");

        var (unlisted, listed) = (await host.Create(), await host.Create("/games?listed=true"));
        await lobby.Sees($"open-{listed[^12..]}");
        await friend.Join(listed);
        await lobby.Sees($"running-{listed[^12..]}");
        await host.Post($"{listed}/resign");
        await lobby.Sees("No listed game of Connect 4");
        Assert.DoesNotContain(lobby.Events, data => data.Contains(unlisted));
    }

    [Fact]
    public async Task A_guest_who_gives_a_new_nickname_has_it_in_their_running_games()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var yellow = await match.Yellow.Watch(match.Path);
        await yellow.Sees("red’s turn");

        (await match.Red.Post("/games", new { nickname = "crimson" })).Is(303);
        await yellow.Sees("crimson’s turn");
    }
}
