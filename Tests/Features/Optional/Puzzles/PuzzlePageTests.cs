namespace Games.Tests.Browser;

public class PuzzlePageTests
{
    [Fact]
    public async Task One_tap_leads_from_the_lobby_to_a_puzzle_that_fits_a_small_phone()
    {
        await using var site = await Site.StartInRealTime();
        await using var visitor = await Person.Arrive(site, "visitor", "/", Person.Phone(320, 553));

        await visitor.Page.TapAsync("#new-connect4 a[href='/puzzles']");

        await visitor.Find(".puzzle #announcement h1").Says("wins in");
        await visitor.Page.IsLive();
        await visitor.Page.IsUsable();
        await visitor.Page.ShowsTogether("#announcement, #board, #actions .btn:not(:disabled)");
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
