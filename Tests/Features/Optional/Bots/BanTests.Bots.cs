namespace Games.Tests.Features;

public partial class BanTests
{
    [Fact]
    public async Task A_banned_accounts_browser_and_token_are_told()
    {
        await using var site = await Site.Start();
        using var owner = new Client(site, "owner");
        await owner.Register();
        var (_, program) = await owner.NewToken();

        await site.Command("ban", "owner");

        await owner.Finds("/", "You are banned");
        await program.Get("/me/events").IsRefused(401, "You are banned");
    }
}
