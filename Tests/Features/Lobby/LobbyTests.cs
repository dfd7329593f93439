namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class LobbyTests
{
    [Fact]
    public async Task The_lobby_follows_a_listed_game_from_open_to_over()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var friend = new Client(site, "friend");
        using var visitor = new Client(site);
        using var lobby = await visitor.Watch("/lobby");
        await lobby.Shows("#open-connect4[hidden]");

        var unlisted = await host.Create();
        var listed = await host.Create("/games?listed=true");
        await lobby.Shows($"#open-{listed.Id()}");

        await friend.Join(listed);
        await lobby.Shows($"#running-{listed.Id()}");

        await host.Post($"{listed}/resign");
        await lobby.Shows("#running-connect4[hidden]");
        lobby.NeverSaw(unlisted);
    }

    [Fact]
    public async Task The_lobby_shows_only_a_listed_game_move_by_move()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        using var lobby = await visitor.Watch("/lobby");
        using var unlisted = await Duel.Start(site, "7");
        using var listed = await Duel.Start(site, "4", "/games?listed=true");
        await lobby.Sees("After move 1, red in column 4");

        await listed.Play("3");

        await lobby.Sees("After move 2, yellow in column 3");
        lobby.NeverSaw(unlisted.Path);
    }

    [Fact]
    public async Task A_listed_game_is_offered_until_its_host_has_gone()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var visitor = new Client(site);
        var game = await host.Create("/games?listed=true");
        await host.Post("/me/away");
        site.Advance(TimeSpan.FromSeconds(60));
        await visitor.Get("/");
        using var lobby = await visitor.Watch("/lobby");
        await lobby.Shows($"#open-{game.Id()}");

        site.Advance(TimeSpan.FromSeconds(61));

        await lobby.Shows("#open-connect4[hidden]");
        await visitor.Finds("/", "1 person online");
    }

    [Fact]
    public async Task A_game_that_both_players_have_left_is_not_shown_as_live()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        using var match = await Duel.Start(site, "4", "/games?listed=true");
        using var lobby = await visitor.Watch("/lobby");
        await lobby.Shows($"#running-{match.Id}");

        site.Advance(TimeSpan.FromSeconds(11));

        await lobby.Shows("#running-connect4[hidden]");
        var page = await visitor.Open("/");
        Assert.True(page.Has("#featured[hidden]"));
    }

    [Fact]
    public async Task A_waiting_host_is_offered_however_many_have_listed_a_game_and_left()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        var game = await host.Create("/games?listed=true");
        using var waiting = await host.Watch(game);
        site.Advance(TimeSpan.FromSeconds(1));
        for (var number = 0; number < 120; number++)
        {
            using var passerBy = new Client(site, $"p{number}");
            await passerBy.Create("/games?listed=true");
        }

        site.Advance(TimeSpan.FromSeconds(11));

        var lobby = await host.Open("/");
        Assert.Equal($"open-{game.Id()}", lobby.AttributeOf("#open-connect4 li", "id"));
    }

    [Fact]
    public async Task An_empty_lobby_explains_the_games_in_place_of_empty_lists()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);

        var lobby = await visitor.Open("/");

        Assert.Equal(
            ["How to play Connect 4", "How to play Snake", "Solo high scores"],
            lobby.TextsOf("main section:not([hidden], :has(form)) > h2")
        );
        await visitor.Finds("/how-to-play", "Four of yours in a line win", "The last snake alive wins");
    }
}
