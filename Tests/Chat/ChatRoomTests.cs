using Games.Chat;
using Games.Db;
using Games.Infrastructure.Messaging;
using Microsoft.Extensions.Logging.Abstractions;

namespace Games.Tests.Chat;

[Trait("Category", "Storage")]
public class ChatRoomTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Both_histories_number_messages_drop_repeats_and_keep_to_the_retention(bool jetStream)
    {
        if (jetStream) Repository.NeedNats();
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        var (author, retention) = ((await site.Get<TableLookup>().WithLatest(match.Path[^12..]))!.Value.Table.HostId, new Retention(3, TimeSpan.FromHours(24)));
        IHistory history = jetStream
            ? new JetStreamHistory("test", (NatsMessaging)site.Get<IMessaging>(), retention, site.Clock, () => { }, NullLogger.Instance)
            : new DatabaseHistory("test", site.Get<Database>(), site.Clock, retention);
        await ((history as JetStreamHistory)?.Ready ?? Task.CompletedTask);
        Task Add(string text) => history.Add(new MessageRow(0, author, text, site.Clock.Now()), chatId: $"é {text}");
        async Task<string> Kept() => string.Join(' ', (await history.After(0, 50)).Select(row => $"{row.Number}{row.Text}"));

        foreach (var text in "abbcde") await Add($"{text}");
        Assert.Equal("3c 4d 5e", await Kept());
        Assert.Equal("d", Assert.Single(await history.Before(5, 1)).Text);

        site.Clock.Advance(TimeSpan.FromHours(25));
        Assert.Equal("", await Kept());
        await Add("f");
        Assert.Equal("6f", await Kept());
    }

    [Theory]
    [InlineData("see https://example.com/a_(b), ok", "https://example.com/a_(b)")]
    [InlineData("(HTTP://example.com/?a=1&b=2).", "HTTP://example.com/?a=1&b=2")]
    [InlineData("https://example.com/\"onclick=x", "https://example.com/")]
    [InlineData("[https://example.com/a] “https://example.com/b” https://example.com/c。好", "https://example.com/ahttps://example.com/bhttps://example.com/c")]
    [InlineData("javascript:alert(1) ftp://example.com data:text/html,x https://", "")]
    public void Only_http_and_https_addresses_are_links(string text, string links)
    {
        var parts = MessageText.Parts(text).ToList();
        Assert.Equal(links, string.Concat(parts.Where(part => part.IsLink).Select(part => part.Text)));
        Assert.Equal(text, string.Concat(parts.Select(part => part.Text)));
    }
}
