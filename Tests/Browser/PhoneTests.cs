using Microsoft.Playwright;

namespace Games.Tests.Browser;

public partial class PhoneTests
{
    const string WholeGame =
        "#board .column, .seats game-clock, #question, #offer, #actions .btn, #chat-toggle, #waiting";

    [Theory]
    [InlineData(375, 553)]
    [InlineData(320, 568)]
    [InlineData(568, 320)]
    public async Task The_board_the_clocks_and_any_offer_or_warning_are_in_view_together(int width, int height)
    {
        await using var site = await Site.StartInRealTime();
        using var other = new Client(site, new string('W', 24));
        var game = await other.Create("/games?clock=10+0");
        await using var phone = await Person.Arrive(site, "phone", game, Person.Phone(width, height));
        await phone.Join();
        await phone.Page.EvaluateAsync("scrollTo(0, 0)");
        await other.Drop(game, 0);
        await phone.Sees("Your turn");
        await phone.Drop(3);
        await phone.Sees("You played column 4");
        await phone.Page.ShowsTogether(WholeGame);

        await phone.Page.TapAsync("#chat-toggle");
        await other.Post($"{game}/draw");
        await other.Post($"{game}/takeback");
        await phone.Sees("offers a draw or a takeback");
        await phone.Page.ShowsTogether(WholeGame);

        await phone.Context.SetOfflineAsync(true);
        await phone.Presses("Decline");
        await phone.Sees("Not sent yet");
        await phone.Sees("Not live");
        await phone.Page.ShowsTogether(WholeGame);

        await phone.Context.SetOfflineAsync(false);
        await other.Post($"{game}/resign");
        await other.Rematch(game);
        await phone.Sees("wants a rematch");
        await phone.Page.ShowsTogether(WholeGame);
    }

    [Fact]
    public async Task A_move_made_offline_shows_as_waiting_until_the_link_is_back()
    {
        await using var site = await Site.StartInRealTime();
        using var friend = new Client(site, "friend");
        var game = await friend.Create("/games?first=them");
        await using var phone = await Person.Arrive(site, "phone", game, Person.Phone());
        await phone.Join();
        await phone.Context.SetOfflineAsync(true);

        await phone.Drop(3);

        await phone.Find("#waiting").Says("Not sent yet");
        await phone.Context.SetOfflineAsync(false);
        await phone.Sees("You played column 4");
        await phone.Find("#waiting").IsHidden();
    }

    [Fact]
    public async Task A_command_that_waits_for_a_minute_is_visibly_dropped()
    {
        await using var site = await Site.StartInRealTime();
        using var friend = new Client(site, "friend");
        var game = await friend.Create("/games?first=them");
        await using var phone = await Person.Arrive(site, "phone", game, Person.Phone());
        await phone.Join();
        await phone.Context.SetOfflineAsync(true);
        await phone.Drop(3);
        await phone.Sees("Not sent yet");

        await phone.Page.EvaluateAsync("() => { const now = Date.now; Date.now = () => now() + 61000; }");

        await phone.Sees("so that was dropped");
        await phone.Context.SetOfflineAsync(false);
        await phone.Page.IsLive();
        Assert.Equal("", await friend.MovesOf(game));
    }

    [Fact]
    public async Task An_unanswered_double_tap_warns_and_then_is_one_move_with_no_error()
    {
        await using var site = await Site.StartInRealTime();
        using var friend = new Client(site, "friend");
        var game = await friend.Create("/games?first=them");
        await using var phone = await Person.Arrive(site, "phone", game, Person.Phone());
        await phone.Join();
        var linkClears = new TaskCompletionSource();
        await phone.Page.RouteAsync("**/drop*", async route =>
        {
            await linkClears.Task;
            await route.ContinueAsync();
        });

        await phone.Drop(3);
        await phone.Find("#waiting").Says("No answer yet");
        await phone.Drop(3);
        linkClears.SetResult();

        await phone.Sees("You played column 4");
        await phone.Find("#waiting").IsHidden();
        await phone.Find("toast-message").Number(0);
    }

    [Fact]
    public async Task A_tap_outside_a_question_only_closes_it()
    {
        await using var site = await Site.StartInRealTime();
        using var friend = new Client(site, "friend");
        var game = await friend.Create("/games?first=them");
        await using var phone = await Person.Arrive(site, "phone", game, Person.Phone());
        await phone.Join();
        var column = await phone.Find("#column-0").BoundingBoxAsync();
        await phone.Presses("Resign");

        await phone.Page.Touchscreen.TapAsync(column!.X + 5, column.Y + 5);

        await phone.Find("#confirm").IsHidden();
        await phone.Drop(6);
        await phone.Sees("You played column 7");
        Assert.Equal("7", await friend.MovesOf(game));
    }

    [Fact]
    public async Task The_level_picker_asks_for_a_nickname_before_it_opens()
    {
        await using var site = await Site.StartInRealTime();
        await using var phone = await Person.Arrive(site, "phone", options: Person.Phone());

        await phone.Presses("Play the computer");

        await Assertions.Expect(phone.Find("#nickname")).ToBeFocusedAsync();
        await phone.Find("#levels").IsHidden();
    }
}
