namespace Games.Tests.Browser;

public partial class BeingToldTests
{
    [Fact]
    public async Task A_challenge_by_name_that_is_declined_is_told_in_the_lobby()
    {
        await using var site = await Site.StartInRealTime();
        using var owner = new Client(site, "owner");
        await owner.Register();
        await using var guest = await Person.Arrive(site, "guest");
        await guest.StartGame();
        await guest.Page.GotoAsync("/");
        await guest.Page.IsLive();
        await guest.Page.FillAsync("#opponent-name", "OWNER");
        await guest.Presses("Find");
        await guest.Sees("Challenge owner");
        await guest.Page.IsUsable();
        var game = await guest.StartGame();
        await guest.Page.GotoAsync("/");

        await owner.Delete(game).Is(204);

        await guest.Find("#notices").Says("owner declined your challenge");
    }

    [Fact]
    public async Task A_new_challenge_comes_before_an_older_notice_and_into_a_hidden_tabs_title()
    {
        await using var site = await Site.StartInRealTime();
        using var friend = new Client(site, "friend");
        using var rival = new Client(site, "rival");
        await using var owner = await Person.Arrive(site, "owner", "/register");
        await owner.Page.Register("owner");
        await owner.Sees("Play Connect 4 with a friend");
        var hidden = await owner.OpenTab("/");
        await hidden.SetHidden(true);
        var first = await friend.Create("/games?opponent=owner");
        await owner.Find("player-notice:visible").Says("friend (guest) challenges you");
        await hidden.HasTitle("● friend (guest) challenges you");

        await rival.Create("/games?opponent=owner");
        await owner.Find("player-notice:visible").Says("rival (guest) challenges you");

        await friend.Delete(first).Is(204);
        await owner.Find("player-notice:visible").Says("friend withdrew");
    }

    [Fact]
    public async Task A_recent_opponent_can_be_played_again_from_the_lobby()
    {
        await using var site = await Site.StartInRealTime();
        using var owner = new Client(site, "owner");
        await owner.Register();
        await using var guest = await Person.Arrive(site, "guest");
        var game = await guest.StartGame();
        await owner.Join(game);
        await owner.Post($"{game}/resign").Is(204);
        await guest.Page.GotoAsync("/");

        await guest.Page.ClickAsync("#opponents >> text=Play again");

        await guest.Sees("Challenge owner");
    }

    [Fact]
    public async Task Play_again_asks_a_guest_for_a_rematch()
    {
        await using var site = await Site.StartInRealTime();
        using var friend = new Client(site, "friend");
        await using var host = await Person.Arrive(site, "host");
        var game = await host.StartGame();
        await friend.Join(game);
        await friend.Post($"{game}/resign").Is(204);
        using var friendsPage = await friend.Watch("/site");
        await host.Page.GotoAsync("/");
        await host.Page.IsLive();

        await host.Page.ClickAsync("#opponents >> text=Play again");

        await friendsPage.Shows("#notices", "wants a rematch");
    }

    [Fact]
    public async Task A_wrong_password_leaves_the_accounts_other_panels_in_place()
    {
        await using var site = await Site.Start();
        using var owner = new Client(site, "owner");
        await owner.Register();

        var refused = await owner.Send(
            HttpMethod.Post,
            "/account/delete",
            new FormUrlEncodedContent([new("password", "wrong")]),
            ("Accept", "text/html")
        );

        Assert.Contains("/account/challenges", refused.Body);
    }
}
