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
        await lobby.Sees("Nobody is waiting to play Connect 4");

        var unlisted = await host.Create();
        var listed = await host.Create("/games?listed=true");
        await lobby.Shows($"#open-{listed.Id()}");

        await friend.Join(listed);
        await lobby.Shows($"#running-{listed.Id()}");

        await host.Post($"{listed}/resign");
        await lobby.Sees("No listed game of Connect 4");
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

        await lobby.Sees("Nobody is waiting to play Connect 4");
        await visitor.Finds("/", "1 person online");
    }
}
