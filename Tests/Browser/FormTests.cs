namespace Games.Tests.Browser;

public partial class FormTests
{
    [Fact]
    public async Task A_banned_guests_open_page_says_so_until_the_ban_is_lifted()
    {
        await using var site = await Site.StartInRealTime();
        await using var guest = await Person.Arrive(site, "guest");
        await guest.StartGame();
        await guest.Page.GotoAsync("/");
        await guest.Page.IsLive();

        await site.Command("ban", "guest");
        await guest.Sees("You are banned");
        await guest.Page.IsLive();
        await site.Command("unban", "guest");

        await guest.Find("#flash").IsHidden();
    }
}
