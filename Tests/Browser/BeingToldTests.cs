namespace Games.Tests.Browser;

/// <summary>A player hears how each thing that they asked for has ended, and sees the terms before they agree.</summary>
public partial class BeingToldTests
{
    [Fact]
    public async Task A_declined_rematch_is_told_on_any_page_until_it_has_been_seen()
    {
        await using var site = await Site.StartInRealTime();
        await using var red = await Person.Arrive(site, "red");
        using var yellow = new Client(site, "yellow");
        var game = await red.StartGame();
        await yellow.Join(game);
        await yellow.Post($"{game}/resign").Is(204);
        await red.Presses("Rematch");
        await red.Sees("Rematch offered");
        await red.Page.GotoAsync("/");

        await yellow.Delete(await RematchOf(site, game)).Is(204);

        await red.Find("#notices").Says("yellow declined the rematch");
        var otherTab = await red.OpenTab("/");
        await otherTab.Locator("#notices").Says("yellow declined the rematch");
        await red.Presses("Dismiss");
        await otherTab.Locator("player-notice").Number(0);
    }

    [Fact]
    public async Task An_allowed_takeback_is_said_and_an_offer_too_many_gets_its_reason()
    {
        await using var site = await Site.StartInRealTime();
        await using var red = await Person.Arrive(site, "red");
        using var yellow = new Client(site, "yellow");
        var game = await red.StartGame();
        await yellow.Join(game);
        await red.Sees("Your turn");
        await red.Drop(0);
        await red.Presses("Take back");
        await red.Sees("Asked");

        await yellow.Post($"{game}/takeback").Is(204);
        await red.Sees("Your move is taken back.");

        (int Red, int Yellow)[] moves = [(0, 6), (1, 5), (0, 6), (1, 5), (0, 6), (1, 5)];
        foreach (var move in moves)
        {
            await red.Page.Keyboard.PressAsync($"{move.Red + 1}");
            await red.Sees("yellow’s turn");
            await red.Page.PressAsync("#takeback", "Enter");
            await red.Sees("Asked");
            await yellow.Drop(game, move.Yellow);
            await red.Sees("Your turn");
        }
        await red.Presses("Take back");
        await red.Sees("too many offers");
    }

    [Fact]
    public async Task The_warning_of_a_dropped_command_goes_once_a_later_one_works()
    {
        await using var site = await Site.StartInRealTime();
        await using var red = await Person.Arrive(site, "red");
        await red.Page.Clock.InstallAsync();
        await red.StartGame();
        await red.Page.RouteAsync("**/chat", route => route.AbortAsync());
        await red.Say("hello");
        await red.Find("#waiting").Says("No answer yet");
        await red.Page.Clock.FastForwardAsync(61_000);
        await red.Find("#toasts").Says("was dropped");

        await red.Page.UnrouteAllAsync();
        await red.Page.PressAsync("#chat-box", "Enter");

        await red.Find("#players-log").Says("hello");
        await red.Find("toast-message").Number(0);
    }

    [Fact]
    public async Task The_terms_are_in_view_in_the_lobby_beside_Join_and_in_play()
    {
        await using var site = await Site.StartInRealTime();
        using var host = new Client(site, "host");
        var game = await host.Create("/games?clock=3+2&openings=balanced&listed=true");
        using var hostsPage = await host.Watch(game);
        const string terms = "Unrated · 3+2 · balanced opening";
        await using var phone = await Person.Arrive(site, "phone", "/", Person.Phone(375, 553));
        await phone.Find(".listed-terms").Says(terms);

        await phone.Page.GotoAsync(game);
        await phone.Find("#join-terms").Says(terms);
        await phone.Page.ShowsTogether("#join-terms, #join button");

        await phone.Join();
        await phone.Find("#terms").Says(terms);
        await phone.Page.ShowsTogether("#terms, #board");
    }

    [Fact]
    public async Task A_newcomer_sees_a_friend_a_stranger_and_the_computer_at_once()
    {
        await using var site = await Site.StartInRealTime();
        await using var phone = await Person.Arrive(site, "phone", "/", Person.Phone(375, 553));

        await phone
            .Find("#new-connect4 button:visible")
            .SayExactly(["Play a friend", "Play a stranger", "Play the computer"]);
        await phone.Page.ShowsTogether("#new-connect4 button:visible");
    }

    static async Task<string> RematchOf(Site site, string game)
    {
        var series = await site.Get<TableLookup>().WithLatest(game.Id());
        return $"/games/{series!.Value.Latest.Id}";
    }
}
