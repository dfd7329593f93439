using Microsoft.Playwright;

namespace Games.Tests.Browser;

public class Connect4Tests
{
    [Fact]
    public async Task Two_friends_play_a_game_by_mouse_keys_and_touch()
    {
        await using var site = await Site.StartInRealTime();
        await using var red = await Person.Arrive(site, "red");
        await red.StartGame();
        await red.Presses("Copy");
        await red.Sees("Copied");
        await using var yellow = await Person.Arrive(
            site,
            "yellow",
            await red.Page.InputValueAsync("#invite input"),
            Person.Phone()
        );
        await red.Sees("Waiting for an opponent");
        await yellow.Join();
        await red.Page.HasTitle("● Your turn · Connect 4");

        Func<Task>[] redMoves =
        [
            () => red.Page.DblClickAsync("#column-0"),
            () => red.Page.Keyboard.PressAsync("2"),
            async () =>
            {
                await red.Page.Keyboard.PressAsync("ArrowRight");
                await red.Page.Keyboard.PressAsync("Enter");
            },
        ];
        foreach (var (column, move) in redMoves.Index())
        {
            await move();
            await yellow.Find("#announcement[role=status]").Says($"red played column {column + 1}");
            await yellow.Page.TapAsync($"#column-{6 - column}");
            await red.Find(".disc.yellow.last").Number(1);
            await red.Find("#board .disc").Number(2 * column + 2);
        }
        await red.Drop(3);
        await red.Sees("You won");
        await yellow.Sees("red won");
        await yellow.Find(".disc.wins").Number(4);
    }

    [Fact]
    public async Task A_rematch_that_was_declined_is_offered_the_other_way_round()
    {
        await using var site = await Site.StartInRealTime();
        await using var red = await Person.Arrive(site, "red");
        await using var yellow = await Person.Arrive(site, "yellow", await red.StartGame());
        await yellow.Join();
        await yellow.Resign();

        await yellow.Presses("Rematch");
        await red.Sees("yellow wants a rematch");
        await red.Page.HasTitle("● Rematch offered · Connect 4");
        await red.Presses("Decline");
        await yellow.Sees("red declined the rematch");

        await red.Presses("Rematch");
        await yellow.Presses("Accept the rematch");
        await yellow.Sees("Your turn");
        await red.Sees("yellow’s turn");
        await red.Find("#seat-1 .score").Says("1");
    }

    [Fact]
    public async Task The_question_before_resigning_stays_open_through_the_opponents_move()
    {
        await using var site = await Site.StartInRealTime();
        using var friend = new Client(site, "friend");
        await using var host = await Person.Arrive(site, "host");
        var game = await host.StartGame();
        await friend.Join(game);
        await host.Drop(3);
        await host.Sees("friend’s turn");

        await host.Presses("Resign");
        await friend.Drop(game, 3);
        await host.Sees("Your turn");
        await host.Presses("Yes, resign");

        await host.Sees("You resigned");
    }

    [Fact]
    public async Task The_second_half_of_a_double_click_presses_nothing_that_has_moved_under_it()
    {
        await using var site = await Site.StartInRealTime();
        using var friend = new Client(site, "friend");
        await using var host = await Person.Arrive(site, "host");
        var game = await host.StartGame();
        await friend.Join(game);
        await host.Drop(3);
        await host.Sees("friend’s turn");
        await friend.Drop(game, 0);
        await host.Sees("Your turn");

        await host.Page.Mouse.DownAsync(new() { ClickCount = 2 });
        await host.Page.Mouse.UpAsync(new() { ClickCount = 2 });
        await host.Drop(6);
        await host.Sees("friend’s turn");
        Assert.Equal("417", await friend.MovesOf(game));
    }

    [Fact]
    public async Task A_hostile_nickname_shows_as_typed_everywhere()
    {
        const string name = "<b>'\"$x@post('/')";
        await using var site = await Site.StartInRealTime();
        await using var host = await Person.Arrive(site, name);
        await using var friend = await Person.Arrive(site, "friend");
        await host.Page.ClickAsync("#new-connect4 summary");
        await host.Page.CheckAsync("#new-connect4 [name=listed]");
        await host.StartGame();

        await friend.Find("#open-connect4").Says(name);
        await friend.Page.ClickAsync("#open-connect4 a");
        await friend.Sees($"{name} is ready");
        await friend.Join();
        await friend.Page.HasTitle($"{name}’s turn · Connect 4");
        await host.Page.GotoAsync("/");
        await host.Page.IsLive();
        await host.Find("#own-games").Says("Your turn");
        Assert.Equal(name, await host.Page.InputValueAsync("#nickname"));
    }

    [Fact]
    public async Task A_refused_nickname_is_explained_beside_its_box()
    {
        await using var site = await Site.StartInRealTime();
        using var host = new Client(site, "host");
        await using var friend = await Person.Arrive(site, "friend", await host.Create());
        await friend.Page.IsLive();

        await friend.Page.FillAsync("#nickname", "   ");
        await friend.Presses("Join as guest");

        await friend.Find("#nickname-error").Says("Type a nickname");
    }

    [Fact]
    public async Task A_lobby_reached_by_Back_makes_another_game()
    {
        await using var site = await Site.StartInRealTime();
        await using var host = await Person.Arrive(site, "host");
        await host.StartGame();

        await host.Page.GoBackAsync();
        await host.StartGame();

        Assert.Equal(2, await site.Count("games"));
        await host.Presses("Cancel this game");
        await host.Find("#own-games li").Number(1);
    }

    [Fact]
    public async Task A_game_deleted_in_the_lobby_sends_its_viewers_there()
    {
        await using var site = await Site.StartInRealTime();
        await using var host = await Person.Arrive(site, "host");
        await using var viewer = await Person.Arrive(site, "viewer", await host.StartGame());
        await viewer.Page.IsLive();
        await host.Page.GotoAsync("/");
        await host.Page.IsLive();

        await host.Presses("Delete this game");

        await viewer.Sees("Play Connect 4 with a friend");
    }

    [Theory]
    [InlineData(360, ColorScheme.Dark)]
    [InlineData(1280, ColorScheme.Light)]
    [Trait("Category", "Slow")]
    public async Task A_players_pages_are_usable_with_the_widest_name(int width, ColorScheme scheme)
    {
        await using var site = await Site.StartInRealTime();
        await using var host = await Person.Arrive(
            site,
            new string('W', 24),
            options: new()
            {
                ViewportSize = new() { Width = width, Height = 700 },
                ColorScheme = scheme,
                ReducedMotion = ReducedMotion.Reduce,
            }
        );
        using var friend = new Client(site, "friend");
        await host.Page.IsUsable();
        var game = await host.StartGame();
        await host.Page.IsUsable();

        await friend.Join(game);
        await host.Drop(3);
        await host.Sees("friend’s turn");
        await host.Find(".disc.last").HasStyle("animation-name", "none");
        await host.Page.IsUsable();
        foreach (var path in (string[])["/", "/login", "/register", "/games/unknown"])
        {
            await host.Page.GotoAsync(path);
            await host.Page.IsUsable();
        }
        await host.Sees("There is no such game");
    }
}
