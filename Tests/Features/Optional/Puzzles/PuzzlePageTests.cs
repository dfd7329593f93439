namespace Games.Tests.Browser;

public class PuzzlePageTests
{
    [Fact]
    public async Task One_tap_leads_from_the_lobby_to_a_puzzle_that_fits_a_small_phone()
    {
        await using var site = await Site.StartInRealTime();
        await using var visitor = await Person.Arrive(site, "visitor", "/", Person.Phone(320, 553));

        await visitor.Page.TapAsync(".menu-row a[href='/puzzles']");

        await visitor.Find(".puzzle #announcement h1").Says("wins in");
        await visitor.Page.IsLive();
        await visitor.Page.IsUsable();
        await visitor.Page.ShowsTogether("#announcement, #board, #actions .btn:not(:disabled)");
    }

    [Fact]
    public async Task A_review_keeps_back_the_answer_to_a_move_that_can_be_tried_again()
    {
        await using var site = await Site.StartInRealTime();
        using var red = new Client(site, "red");
        var game = await red.Create();
        await using var yellow = await Person.Arrive(site, "yellow", game);
        await yellow.Join();
        foreach (var column in new[] { 3, 4, 5 })
        {
            await red.Drop(game, column);
            await yellow.Sees("Your turn");
            await yellow.Drop(column);
            await yellow.Sees("red’s turn");
        }
        await red.Drop(game, 6);
        await yellow.Page.GetByText("Review the game").ClickAsync();
        await yellow.Sees("Try move 4 again");
        await yellow.Find("#mistake-4 .answer").IsHidden();

        await yellow.Page.ClickAsync("#mistake-4 a");

        await yellow.Find("#mistake-4 .answer").IsShown();
    }

    [Fact]
    public async Task The_keyboard_fails_tries_again_and_solves()
    {
        await using var site = await Site.StartInRealTime();
        await using var visitor = await Person.Arrive(site, "visitor", Features.PuzzleTests.Path);
        await visitor.Page.IsLive();
        var keyboard = visitor.Page.Keyboard;

        await keyboard.PressAsync("1");
        await visitor.Find("#retry:focus").IsShown();
        await visitor.Page.IsUsable();
        await keyboard.PressAsync("Enter");
        await visitor.Find("#column-3:focus").IsShown();
        await keyboard.PressAsync("7");
        await visitor.Find("#announcement").Says("Right. Yellow answers in column 4.");
        await keyboard.PressAsync("6");
        await visitor.Find("#announcement").Says("Red wins in 1");
        await keyboard.PressAsync("6");

        await visitor.Find("#announcement").Says("Solved");
        await visitor.Find("#next:focus").IsShown();
    }

    [Fact]
    public async Task A_disc_falls_before_the_server_has_it_and_a_slower_win_takes_it_back()
    {
        await using var site = await Site.StartInRealTime();
        await using var visitor = await Person.Arrive(site, "visitor", Features.PuzzleTests.Path);
        await visitor.Page.IsLive();
        await visitor.Drop(6);
        await visitor.Sees("Right.");
        await visitor.Context.SetOfflineAsync(true);

        await visitor.Drop(0);

        await visitor.Find("#column-0 .disc.pending").IsShown();
        await visitor.Context.SetOfflineAsync(false);
        await visitor.Sees("Column 1 wins too");
        await visitor.Find("#column-0 .disc").Number(0);
    }
}
