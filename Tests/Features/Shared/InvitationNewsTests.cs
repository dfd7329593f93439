namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class InvitationNewsTests
{
    [Fact]
    public async Task News_of_a_declined_rematch_outlasts_a_restart_and_follows_a_guest_who_logs_in()
    {
        await using var site = await Site.Start();
        using var account = new Client(site, "crimson");
        await account.Register();
        using var match = await DeclinedRematch(site);
        await site.Restart();

        await match.Red.LogIn("crimson").Is(303);

        using var page = await account.Watch("/site");
        await page.Shows("#notices", "declined the rematch");
    }

    [Fact]
    public async Task News_goes_with_the_account_of_whoever_declined()
    {
        await using var site = await Site.Start();
        using var match = await DeclinedRematch(site);
        await match.Yellow.Register();
        Assert.Equal(1, await site.Count("table_news"));

        await match.Yellow.Form("/account/delete", ("password", Client.Password)).Is(303);

        Assert.Equal(0, await site.Count("table_news"));
    }

    [Fact]
    public async Task A_new_offer_ends_the_news_of_the_last_one()
    {
        await using var site = await Site.Start();
        using var match = await DeclinedRematch(site);

        await match.Yellow.Rematch(match.Path);

        Assert.Equal(0, await site.Count("table_news"));
    }

    static async Task<Duel> DeclinedRematch(Site site)
    {
        var match = await Duel.Start(site, Duel.RedWins);
        var rematch = await match.Red.Rematch(match.Path);
        await match.Yellow.Delete(rematch).Is(204);
        return match;
    }
}
