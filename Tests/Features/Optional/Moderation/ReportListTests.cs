namespace Games.Tests.Features;

public class ReportListTests
{
    [Fact]
    public async Task Only_a_moderators_menu_leads_to_the_page_that_lists_who_is_banned()
    {
        await using var site = await Site.Start();
        using var moderator = await Moderator(site);
        using var other = new Client(site, "other");
        await other.Register();
        Assert.False((await other.Open("/")).Has("#menu a[href='/moderation']"));
        await site.Execute("update players set banned = true where name = 'other'");

        Assert.True((await moderator.Open("/")).Has("#menu a[href='/moderation']"));
        var unban = (await moderator.Open("/moderation")).AttributeOf("#banned button", "formaction")!;
        await moderator.Post(unban).Is(303);

        Assert.Equal(0, await site.Count("players where banned"));
    }

    [Fact]
    public async Task A_report_of_a_message_that_is_gone_is_not_listed()
    {
        await using var site = await Site.Start();
        using var moderator = await Moderator(site);
        using var match = await Duel.Start(site);
        await match.Red.Say(match.Path, "rude");
        var flag = (await match.Yellow.Open(match.Path)).AttributeOf("chat-message .flag", "href")!;
        await match.Yellow.Post(flag.Replace("?", "/report?")).Is(303);
        await moderator.Finds("/moderation", "rude");

        var room = site.Get<Games.Features.Chat.Conversations>().Room($"players.{match.Id}");
        await room.Delete((await room.Find(1))!);

        await moderator.Finds("/moderation", "Nothing is reported");
    }

    static async Task<Client> Moderator(Site site)
    {
        var moderator = new Client(site, "warden");
        await moderator.Register();
        await site.Execute("insert into moderators select id from players where name = 'warden'");
        return moderator;
    }
}
