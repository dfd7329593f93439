using Microsoft.Playwright;

namespace Games.Tests.Browser;

public class Connect4Tests
{
    [Fact]
    public async Task Two_friends_play_by_mouse_keys_and_touch_and_then_a_rematch()
    {
        await using var site = await Site.Start();
        await using var red = await Person.Arrive(site, "red");
        await red.StartGame();
        await red.Presses("Copy");
        await red.Sees("Copied");
        await using var yellow = await Person.Arrive(site, "yellow", await red.Page.InputValueAsync("#invite input"), Person.Phone());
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
            await yellow.Page.Locator("#announcement[role=status]").Says($"red played column {column + 1}");
            await yellow.Page.TapAsync($"#column-{6 - column}");
            await red.Page.Locator(".disc.yellow.last").Number(1);
            await red.Page.Locator("#board .disc").Number(2 * column + 2);
        }
        await red.Drop(3);
        await red.Sees("You won");
        await yellow.Sees("red won");
        await yellow.Page.Locator(".disc.wins").Number(4);

        await yellow.Presses("Rematch");
        await red.Sees("yellow wants a rematch");
        await red.Page.HasTitle("● Rematch offered · Connect 4");
        await red.Presses("Decline");
        await yellow.Sees("That game was called off");
        await red.Presses("Rematch");
        await yellow.Page.ClickAsync("#own-games >> text=Rematch offered");
        await yellow.Page.IsLive();
        await yellow.Presses("Accept the rematch");
        await yellow.Sees("Your turn");
        await red.Page.Locator("#seat-1 .score").Says("1");
        await red.Page.IsLive();
        await red.Presses("Resign");
        await yellow.Drop(3);
        await red.Sees("Your turn");
        await red.Presses("Yes, resign");
        await yellow.Sees("red resigned");
    }

    [Fact]
    public async Task The_second_half_of_a_double_click_presses_nothing_that_has_moved_under_it()
    {
        await using var site = await Site.Start();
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
        Assert.Equal("417", (string?)(await friend.Export(game))["moves"]);
    }

    [Fact]
    public async Task A_hostile_nickname_shows_as_typed_everywhere()
    {
        const string name = "<b>'\"$x@post('/')";
        await using var site = await Site.Start();
        await using var host = await Person.Arrive(site, name);
        await using var friend = await Person.Arrive(site, "friend");
        await host.Page.ClickAsync("#new-connect4 summary");
        await host.Page.CheckAsync("#new-connect4 [name=listed]");
        await host.StartGame();

        await friend.Page.Locator("#open-connect4").Says(name);
        await friend.Page.ClickAsync("#open-connect4 a");
        await friend.Sees($"{name} is ready");
        await friend.Join();
        await friend.Page.HasTitle($"{name}’s turn · Connect 4");
        await host.Page.GotoAsync("/");
        await host.Page.IsLive();
        await host.Page.Locator("#own-games").Says("Your turn");
        Assert.Equal(name, await host.Page.InputValueAsync("#nickname"));
    }

    [Fact]
    public async Task Refusals_are_shown_and_a_deleted_game_sends_its_viewers_to_the_lobby()
    {
        await using var site = await Site.Start();
        await using var host = await Person.Arrive(site, "host");
        await using var viewer = await Person.Arrive(site, "viewer", await host.StartGame());
        await viewer.Page.IsLive();
        await viewer.Page.FillAsync("#nickname", "   ");
        await viewer.Presses("Join as guest");
        await viewer.Page.Locator("#nickname-error").Says("Type a nickname");

        await host.Page.GoBackAsync();
        await host.StartGame();
        Assert.Equal(2, await site.Count("games"));
        await host.Presses("Cancel this game");
        await host.Page.Locator("#own-games li").Number(1);
        await host.Page.IsLive();
        await host.Presses("Delete this game");
        await viewer.Sees("Play Connect 4 with a friend");
    }

    [Theory]
    [InlineData(360, ColorScheme.Dark)]
    [InlineData(1280, ColorScheme.Light)]
    public async Task Every_page_passes_axe_and_fits_the_screen(int width, ColorScheme scheme)
    {
        await using var site = await Site.Start();
        await using var host = await Person.Arrive(site, new string('W', 24), options: new()
        {
            ViewportSize = new() { Width = width, Height = 700 },
            ColorScheme = scheme,
            ReducedMotion = ReducedMotion.Reduce,
        });
        using var friend = new Client(site, "friend");
        await host.Page.IsUsable();
        var game = await host.StartGame();
        await host.Page.IsUsable();

        await friend.Join(game);
        await host.Drop(3);
        await host.Sees("friend’s turn");
        Assert.Equal("none", await host.Page.EvalOnSelectorAsync<string>(".disc.last", "disc => getComputedStyle(disc).animationName"));
        await host.Page.IsUsable();
        foreach (var path in (string[])["/", "/login", "/register", "/games/unknown"])
        {
            await host.Page.GotoAsync(path);
            await host.Page.IsUsable();
        }
        await host.Sees("There is no such game");
    }
}
