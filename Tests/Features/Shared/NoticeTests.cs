namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class NoticeTests
{
    [Fact]
    public async Task A_page_with_nothing_live_keeps_its_player_here()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", "/games?clock=10+0");
        var register = await match.Yellow.Open("/register");
        using var stream = await EventStream.Open(match.Yellow.Http, register.AttributeOf("live-stream", "src")!);

        await site.Pass(60);

        await match.Red.Post($"{match.Path}/claim").IsRefused(409, "not been gone");
    }

    [Fact]
    public async Task A_guest_who_has_just_registered_is_not_taken_for_gone()
    {
        await using var site = await Site.Start();
        await site.Pass(60);
        using var match = await Duel.Start(site, "44", "/games?clock=10+0");

        await match.Yellow.Register();

        await match.Red.Post($"{match.Path}/claim").IsRefused(409, "not been gone");
    }

    [Fact]
    public async Task Another_page_tells_of_a_start_a_move_and_a_rematch()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var friend = new Client(site, "friend");
        var game = await host.Create("/games?first=them");
        using var page = await host.Watch("/leaderboard");

        await friend.Join(game);
        await page.Shows($"#notices a[href='{game}']", "Your game with friend has started");

        await friend.Drop(game, 3);
        await page.Shows($"#notices a[href='{game}']", "Your move against friend");

        await friend.Post($"{game}/resign");
        var rematch = await friend.Rematch(game);
        await page.Shows($"#notices a[href='{rematch}']", "friend wants a rematch");
    }

    [Fact]
    public async Task A_games_own_page_has_no_notice_of_it()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var yellow = await match.Yellow.Watch(match.Path);

        await match.Play("4");

        await yellow.Sees("Your turn");
        yellow.NeverSaw("player-notice");
    }

    [Fact]
    public async Task A_page_whose_session_was_ended_elsewhere_says_so()
    {
        await using var site = await Site.Start();
        using var phone = new Client(site, "red");
        using var laptop = new Client(site, "red");
        await phone.Register();
        await phone.Open("/");
        await laptop.LogIn();

        await laptop.Form("/account/password", ("password", Client.Password), ("newPassword", "five in a row"));

        var page = await phone.Get("/leaderboard");
        Assert.Contains("You were logged out from somewhere else", page.Page.Text);
    }
}
