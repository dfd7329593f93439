namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class PushTests
{
    [Fact]
    public async Task A_host_who_is_away_is_told_that_the_friend_has_joined()
    {
        using var service = await PushService.Start();
        await using var site = await Site.Start(service.Flags);
        using var host = new Client(site, "host");
        using var friend = new Client(site, "Zoë");
        var game = await host.Create("/games?first=them");
        var phone = await service.Subscribe(host);

        await friend.Join(game);

        var push = await phone.Gets(1, site);
        Assert.Equal("Connect 4", (string?)push["title"]);
        Assert.Equal("Your game with Zoë has started", (string?)push["body"]);
        Assert.Equal(game, (string?)push["url"]);
        var headers = push["headers"]!;
        Assert.Equal("aes128gcm", (string?)headers["content-encoding"]);
        Assert.Equal($"{push["size"]}", (string?)headers["content-length"]);
        Assert.Equal("86400", (string?)headers["ttl"]);
        Assert.Matches(@"^[\w-]{32}$", (string?)headers["topic"]);
        var vapid = push["vapid"]!;
        Assert.True((bool)vapid["isSigned"]!);
        Assert.Equal(service.Origin, (string?)vapid["aud"]);
        Assert.StartsWith("https://", (string?)vapid["sub"]);
        Assert.InRange((long)vapid["exp"]! - DateTimeOffset.UtcNow.ToUnixTimeSeconds(), 3600, 86_400);
        Assert.Equal(await KeyOf(host), (string?)vapid["key"]);
    }

    [Fact]
    public async Task Each_move_is_pushed_once_under_its_games_topic_and_chat_is_not()
    {
        using var service = await PushService.Start();
        await using var site = await Site.Start(service.Flags);
        using var match = await Duel.Start(site, "4", "/games?clock=10+0");
        var phone = await service.Subscribe(match.Red);
        var key = await KeyOf(match.Red);

        await match.Play("4");
        var first = await phone.Gets(1, site);
        await match.Yellow.Say(match.Path, "hurry");
        await site.Restart();
        await site.RunFor(8);
        await match.Play("3");
        await site.RunFor(3);
        await match.Play("3");

        var second = await phone.Gets(2, site);
        Assert.Equal(["Your move against yellow", "Your move against yellow"], await phone.Bodies());
        Assert.Equal("4433", await match.Moves());
        Assert.Equal((string?)first["headers"]!["topic"], (string?)second["headers"]!["topic"]);
        Assert.Equal(key, (string?)second["vapid"]!["key"]);
    }

    [Fact]
    public async Task A_push_is_in_the_language_of_the_browser_that_subscribed()
    {
        using var service = await PushService.Start();
        await using var site = await Site.Start(service.Flags);
        using var match = await Duel.Start(site, "4");
        await match.Red.Post("/language?lang=de");
        await match.Yellow.Post("/language?lang=ja");
        var phone = await service.Subscribe(match.Red);

        await match.Play("4");

        var push = await phone.Gets(1, site);
        Assert.Equal("Dein Zug gegen yellow", (string?)push["body"]);
    }

    [Fact]
    public async Task Nothing_is_pushed_while_a_page_is_in_view()
    {
        using var service = await PushService.Start();
        await using var site = await Site.Start(service.Flags);
        using var match = await Duel.Start(site, "4");
        var phone = await service.Subscribe(match.Red);
        using var lobby = await match.Red.Watch("/lobby");

        await match.Play("4");
        await LetPushesGoOut(site, service);
        Assert.Empty(await phone.Pushes());

        lobby.Dispose();
        await phone.Gets(1, site);
    }

    [Fact]
    public async Task A_challenge_a_tournament_game_and_a_near_deadline_are_pushed()
    {
        using var service = await PushService.Start();
        await using var site = await Site.Start(service.Flags);
        using var ada = new Client(site, "ada");
        using var ben = new Client(site, "ben");
        await Task.WhenAll(ada.Register(), ben.Register());
        var phone = await service.Subscribe(ada);

        var game = await ben.Create("/games?opponent=ada&clock=1d");
        await phone.Gets(1, site);
        await ada.Join(game);
        await phone.Gets(2, site);
        await ben.Drop(game, 3);
        await phone.Gets(3, site);
        await site.Pass(18 * 3600);
        await phone.Gets(4, site);
        var tournament = await ben.Create("/tournaments?name=Club&format=knockout");
        await ada.Join(tournament);
        await ben.Join(tournament);
        await ben.Post($"{tournament}/start").Is(204);
        var last = await phone.Gets(5, site);

        string[] expected =
        [
            "ben challenges you to Connect 4 1 day a move",
            "Your game with ben has started",
            "Your move against ben",
            "Less than six hours are left for your move against ben",
        ];
        Assert.Equal(expected, (await phone.Bodies())[..4]);
        Assert.StartsWith("/games/", (string?)last["url"]);
        Assert.NotEqual(game, (string?)last["url"]);
    }

    [Theory]
    [InlineData(404)]
    [InlineData(410)]
    public async Task A_subscription_that_its_service_has_forgotten_is_dropped(int status)
    {
        using var service = await PushService.Start();
        await using var site = await Site.Start(service.Flags);
        using var match = await Duel.Start(site, "4");
        var phone = await service.Subscribe(match.Red);
        await phone.AnswersNextWith(status);

        await match.Play("4");

        await site.RunUntil(async () => await site.Count("push_subscriptions") == 0);
        Assert.Single(await phone.Pushes());
    }

    [Fact]
    public async Task A_busy_service_is_tried_again_after_the_time_that_it_asks_for()
    {
        using var service = await PushService.Start();
        await using var site = await Site.Start(service.Flags);
        using var match = await Duel.Start(site, "4");
        var phone = await service.Subscribe(match.Red);
        await phone.AnswersNextWith(429, new Dictionary<string, string> { ["Retry-After"] = "600" });
        await phone.AnswersNextWith(503);

        await match.Play("4");
        await site.RunUntil(async () => await site.Count("push_subscriptions where failures = 1") == 1);
        site.Advance(TimeSpan.FromSeconds(500));
        await LetPushesGoOut(site, service);
        Assert.Single(await phone.Pushes());

        site.Advance(TimeSpan.FromSeconds(100));
        await phone.Gets(3, site);
        await site.RunUntil(async () => await site.Count("push_subscriptions where failures > 0") == 0);
    }

    [Fact]
    public async Task A_service_that_hangs_holds_up_nobody_and_a_redirect_is_not_followed()
    {
        using var service = await PushService.Start();
        await using var site = await Site.Start(service.Flags);
        using var match = await Duel.Start(site, "4");
        var hung = await service.Subscribe(match.Red);
        var moved = await service.Subscribe(match.Yellow);
        var elsewhere = await service.NewBrowser();
        await hung.AnswersNextWith(0);
        await moved.AnswersNextWith(307, new { location = elsewhere.Endpoint });

        await match.Play("4");
        await hung.Gets(1, site);
        await match.Play("3");

        await moved.Gets(1, site);
        await Wait.Until(() => site.Logs.Any(line => line.Contains("refused a push with 307")));
        Assert.Empty(await elsewhere.Pushes());
    }

    [Theory]
    [InlineData("https://fcm.googleapis.com/fcm/send/a", 204)]
    [InlineData("https://wns2-am3p.notify.windows.com/w/?token=a", 204)]
    [InlineData("http://fcm.googleapis.com/a", 400)]
    [InlineData("https://fcm.googleapis.com:8443/a", 400)]
    [InlineData("https://fcm.googleapis.com.games.test/a", 400)]
    [InlineData("https://fcm.googleapis.com@games.test/a", 400)]
    [InlineData("https://notnotify.windows.com/a", 400)]
    [InlineData("/push", 400)]
    public async Task Only_an_endpoint_at_a_known_service_is_taken(string endpoint, int status)
    {
        using var service = await PushService.Start();
        await using var site = await Site.Start();

        // An account without a game is never pushed to.
        using var ada = new Client(site, "ada");
        await ada.Register();
        var browser = await service.NewBrowser();
        browser.Subscription["endpoint"] = endpoint;

        await ada.Post("/push/subscriptions", browser.Subscription).Is(status);
    }

    [Fact]
    public async Task Bad_keys_are_refused_and_a_player_keeps_the_ten_newest_subscriptions()
    {
        using var service = await PushService.Start();
        await using var site = await Site.Start(service.Flags);
        using var ada = new Client(site, "ada");
        await ada.Create();
        var broken = await service.NewBrowser();
        broken.Subscription["keys"]!["p256dh"] = "B" + new string('A', 86);
        await ada.Post("/push/subscriptions", broken.Subscription).IsRefused(400, "keys.p256dh");

        var oldest = await service.Subscribe(ada);
        var newest = oldest;
        for (var count = 0; count < 10; count++)
        {
            site.Advance(TimeSpan.FromSeconds(1));
            newest = await service.Subscribe(ada);
        }
        await ada.Delete($"/push/subscriptions?endpoint={newest.Endpoint}").Is(204);

        var own = await ada.Get("/push/subscriptions").Is(200);
        Assert.Equal(9, own.Json["endpoints"]!.AsArray().Count);
        Assert.DoesNotContain($"{oldest.Endpoint}\"", own.Body);
    }

    [Theory]
    [InlineData("register", 1)]
    [InlineData("log out", 0)]
    [InlineData("ban", 0)]
    [InlineData("delete", 0)]
    public async Task Only_registering_keeps_a_subscription(string change, int pushes)
    {
        using var service = await PushService.Start();
        await using var site = await Site.Start(service.Flags);
        using var host = new Client(site, "host");
        using var friend = new Client(site, "friend");
        var game = await host.Create();
        var phone = await service.Subscribe(host);
        await host.Register().Is(303);

        await (
            change switch
            {
                "log out" => host.Post("/logout").Is(303),
                "ban" => site.Command("ban", "host"),
                "delete" => host.Post("/account/delete", new { password = Client.Password }).Is(303),
                _ => Task.CompletedTask,
            }
        );
        await friend.Post($"{game}/join?nickname=friend");
        await LetPushesGoOut(site, service);
        site.Advance(TimeSpan.FromHours(1));

        await site.RunUntil(async () =>
            await site.Count($"push_subscriptions where endpoint = '{phone.Endpoint}'") == pushes
        );
        await site.RunUntil(async () => (await phone.Pushes()).Length >= pushes);
        Assert.Equal(pushes, (await phone.Pushes()).Length);
    }

    static async Task<string?> KeyOf(Client client)
    {
        var answer = await client.Get("/push/key").Is(200);
        return (string?)answer.Json["key"];
    }

    /// <summary>Waits for a push to someone else, which was due no sooner than any that is due now.</summary>
    static async Task LetPushesGoOut(Site site, PushService service)
    {
        using var host = new Client(site, "other");
        using var friend = new Client(site, "their friend");
        var game = await host.Create();
        var phone = await service.Subscribe(host);
        await site.RunFor(7);
        await friend.Join(game);
        await phone.Gets(1, site);
    }
}
