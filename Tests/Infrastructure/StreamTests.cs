using NATS.Client.Core;

namespace Games.Tests.Infrastructure;

public class StreamTests
{
    [Theory]
    [InlineData("shared", "gzip, br", "gzip")]
    [InlineData("shared", "br", "br")]
    [InlineData("shared", "identity", null)]
    [InlineData("brotli", "gzip, br", "br")]
    [InlineData("brotli", "gzip, deflate", "gzip")]
    [InlineData("brotli", "br;q=0", null)]
    [InlineData("none", "gzip, br", null)]
    public async Task Each_event_arrives_at_once_in_the_best_encoding_on_offer(
        string setting,
        string offered,
        string? used
    )
    {
        await using var site = await Site.Start("--Streams:Compression", setting);
        using var match = await Duel.Start(site);
        using var yellow = await match.Yellow.Watch(match.Path, offered);

        Assert.Equal(used, yellow.Response.Content.Headers.ContentEncoding.SingleOrDefault());
        await yellow.Sees("red’s turn");
        await match.Play("4");
        await yellow.Sees("red played column 4");
    }

    [Fact]
    public async Task A_viewer_who_takes_a_seat_changes_audience_on_the_same_stream()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var friend = new Client(site, "friend");
        var game = await host.Create("/games?first=them");
        await friend.Get(game);
        using var stream = await friend.Watch(game);

        await stream.Shows("#game.can-join");
        await friend.Join(game);
        await stream.Sees("Your turn");
    }

    [Theory]
    [InlineData("Mozilla/5.0 (iPhone) AppleWebKit/605.1.15 CriOS/150.0 Mobile/15E148 Safari/604.1", 3)]
    [InlineData("Mozilla/5.0 (X11) AppleWebKit/537.36 Chrome/150.0 Safari/537.36", 0)]
    public async Task Only_WebKit_is_sent_comments_after_a_frame(string browser, int comments)
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        visitor.Http.DefaultRequestHeaders.TryAddWithoutValidation("User-Agent", browser);
        using var stream = await visitor.Http.GetStreamAsync("/site/events");
        using var reader = new StreamReader(stream);

        List<string?> lines = [];
        while (lines.LastOrDefault() != "data: signals {}")
        {
            lines.Add(await site.RunUntil(reader.ReadLineAsync()));
        }

        Assert.Equal(comments, lines.Count(line => line == ":"));
    }

    [Fact]
    public async Task A_quiet_stream_gets_keep_alives()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        using var stream = await visitor.Watch("/leaderboard");
        await stream.Shows(".leaders");

        await Wait.Until(() =>
        {
            site.Advance(TimeSpan.FromSeconds(1));
            return stream.Events.Any(one => one.Field("signals") == "{}");
        });
    }

    [Fact]
    public async Task Nothing_is_left_of_a_stream_that_has_closed()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using (var stream = await match.Red.Watch(match.Path))
        {
            await stream.Sees("Your turn");
            Assert.Equal(1, site.Get<OpenStreams>().Count);
        }

        await Wait.Until(() =>
            site.Get<OpenStreams>().Count == 0 && site.Get<ChangeNotifier>().WatchedSubjects.Count == 0
        );
    }

    [Fact]
    public async Task A_notification_really_travels_over_NATS()
    {
        Repository.NeedNats();
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var stream = await match.Yellow.Watch(match.Path);
        var nats = site.Get<IMessaging>();
        await using var listener = await nats.Connection!.SubscribeCoreAsync<byte[]>($"games.{match.Id}");

        await match.Play("4");

        var heard = await listener.Msgs.ReadAsync().AsTask().WaitAsync(Wait.Patience);
        Assert.Null(heard.Data);
    }

    [Fact]
    public async Task After_one_notification_is_found_lost_the_next_does_not_wait_for_the_check()
    {
        var wakes = 0;
        var notifier = new ChangeNotifier(new BlackHole());
        ILostNotificationCheck check = notifier;
        using var watch = notifier.Watch("subject", () => wakes++);

        notifier.Notify("subject");
        await check.Run();
        await check.Run();
        Assert.Equal(1, wakes);

        notifier.Notify("subject");
        Assert.Equal(2, wakes);
    }

    sealed class BlackHole : IMessaging
    {
        public string Name => "lossy";
        public bool IsUp => true;
        public NatsConnection? Connection => null;
        public int Replicas => 1;

        public void Publish<T>(string subject, T message) { }

        public IDisposable Subscribe<T>(string subject, Action<T?> receive) => Stream.Null;
    }
}
