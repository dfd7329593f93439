using Games.Chat;
using Games.Turns;
using Microsoft.Extensions.Logging.Abstractions;

namespace Games.Tests.Chat;

[Trait("Category", "Storage")]
public class ChatRoomTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_history_keeps_each_message_once_within_its_retention(bool jetStream)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        var game = await site.Get<Store<TurnGame>>().Find(match.Id);
        var history = await NewHistory(site, jetStream, new Retention(3, TimeSpan.FromHours(24)));

        Task Add(string text) =>
            history.Add(new MessageRow(0, game!.Table.HostId, text, site.Clock.Now()), chatId: $"é {text}");

        async Task<string> Kept()
        {
            var rows = await history.After(0, 50);
            return string.Join(' ', rows.Select(row => $"{row.Number}{row.Text}"));
        }

        foreach (var text in "abbcde")
        {
            await Add($"{text}");
        }

        Assert.Equal("3c 4d 5e", await Kept());
        Assert.Equal("d", Assert.Single(await history.Before(5, 1)).Text);

        site.Advance(TimeSpan.FromHours(25));
        Assert.Equal("", await Kept());
        await Add("f");
        Assert.Equal("6f", await Kept());
    }

    [Theory]
    [InlineData("see https://example.com/a_(b), ok", "https://example.com/a_(b)")]
    [InlineData("(HTTP://example.com/?a=1&b=2).", "HTTP://example.com/?a=1&b=2")]
    [InlineData("https://example.com/\"onclick=x", "https://example.com/")]
    [InlineData(
        "[https://example.com/a] “https://example.com/b” https://example.com/c。好",
        "https://example.com/ahttps://example.com/bhttps://example.com/c"
    )]
    [InlineData("https://example.org/rules？好吗", "https://example.org/rules")]
    [InlineData("https://example.org/wiki/人々、𠮷", "https://example.org/wiki/人々")]
    [InlineData("https://example.org/𠮷野家👍", "https://example.org/𠮷野家")]
    [InlineData(
        "https://example.org/हिन्दी। https://example.org/ب؟",
        "https://example.org/हिन्दीhttps://example.org/ب"
    )]
    [InlineData("https://example.org/Bose–Einstein…", "https://example.org/Bose–Einstein")]
    [InlineData("javascript:alert(1) ftp://example.com data:text/html,x https://", "")]
    public void Only_http_and_https_addresses_are_links(string text, string links)
    {
        var parts = MessageText.Parts(text).ToList();
        Assert.Equal(links, string.Concat(parts.Where(part => part.IsLink).Select(part => part.Text)));
        Assert.Equal(text, string.Concat(parts.Select(part => part.Text)));
    }

    static async Task<IHistory> NewHistory(Site site, bool jetStream, Retention retention)
    {
        if (!jetStream)
        {
            return new DatabaseHistory("test", site.Get<Database>(), site.Clock, retention);
        }

        Repository.NeedNats();
        var nats = site.Get<IMessaging>();
        var history = new JetStreamHistory("test", nats, retention, site.Clock, () => { }, NullLogger.Instance);
        await history.Ready;
        return history;
    }
}
