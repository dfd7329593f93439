namespace Games.Tests.Infrastructure;

public class LimitTests
{
    static Task<Site> Limited(params string[] flags) => Site.Start(["--Limits:Enabled", "true", .. flags]);

    [Fact]
    public async Task One_players_flood_does_not_slow_another()
    {
        await using var site = await Limited();
        using var match = await Duel.Start(site);
        await Wait.Until(async () => await match.Yellow.Post($"{match.Path}/drop?col=0").Status() == 429);
        await match.Red.Drop(match.Path, 3);
    }

    [Fact]
    public async Task A_players_rate_refills_after_a_flood()
    {
        await using var site = await Limited();
        using var match = await Duel.Start(site, "4");
        await Wait.Until(async () => await match.Yellow.Post($"{match.Path}/drop?col=9").Status() == 429);

        await Wait.Until(async () => await match.Yellow.Post($"{match.Path}/drop?col=0").Status() == 204);
    }

    [Fact]
    public async Task Wrong_passwords_for_one_name_hold_up_only_the_guesser_even_in_parallel()
    {
        await using var site = await Limited("--Limits:FailedLoginsPerName", "3");
        using var owner = new Client(site, "red");
        using var guesser = new Client(site);
        await owner.Register();
        guesser.Http.DefaultRequestHeaders.Add("X-Forwarded-For", "192.0.2.1");
        string[] spellings = ["red", "RED", "red ", "Red", "rEd"];

        var statuses = await Task.WhenAll(spellings.Select(name => guesser.LogIn(name, "a guess").Status()));

        Assert.Equal([400, 400, 400, 429, 429], statuses.Order());
        var refused = await guesser.LogIn("red").Is(429);
        Assert.Equal("300", refused.Header("Retry-After"));
        await owner.LogIn().Is(303);
        site.Advance(TimeSpan.FromMinutes(5));
        await guesser.LogIn("red").Is(303);
    }

    [Fact]
    public async Task Wrong_passwords_for_many_names_are_counted_by_address()
    {
        await using var site = await Limited("--Limits:FailedLoginsPerAddress", "2");
        using var guesser = new Client(site);
        await guesser.LogIn("green").Is(400);
        await guesser.LogIn("blue").Is(400);

        await guesser.LogIn("pink").IsRefused(429, "wrong passwords");

        var form = await guesser
            .Send(HttpMethod.Post, "/login?username=red&password=x&returnUrl=/games/abc", null, ("Accept", "text/html"))
            .Is(429);
        Assert.Equal("/games/abc", form.Page.AttributeOf("[name=returnUrl]", "value"));
        Assert.Equal("red", form.Page.AttributeOf("#username", "value"));
        Assert.Contains("Too many wrong passwords", form.Page.TextOf("#password-note"));
    }

    [Fact]
    public async Task A_classroom_can_join_at_once_before_its_address_must_wait()
    {
        await using var site = await Limited();
        var classroom = Enumerable.Range(0, 120).Select(number => new Client(site, $"pupil {number}")).ToList();
        await Task.WhenAll(classroom.Select(pupil => pupil.Create()));

        using var late = new Client(site, "late");
        await late.Post("/games?nickname=late").IsRefused(429, "new players");
        await late.Register().IsRefused(429, "new players");
        await classroom[0].Create();
        Assert.Equal(120, await site.People());
    }

    [Fact]
    public async Task Unfinished_games_are_limited_for_making_and_for_joining()
    {
        await using var site = await Limited("--Limits:UnfinishedGames", "2");
        using var match = await Duel.Start(site);
        var own = await match.Red.Create();
        var others = await match.Yellow.Create();

        await match.Red.Post("/games").IsRefused(429, "unfinished");
        await match.Red.Post($"{others}/join").IsRefused(429, "unfinished");
        await match.Play("4");
        await match.Red.Delete(own);
        await match.Red.Join(others);
    }

    [Fact]
    public async Task Open_streams_are_limited_by_player_and_by_address()
    {
        await using var site = await Limited("--Limits:StreamsPerPlayer", "2", "--Limits:StreamsPerAddress", "3");
        using var match = await Duel.Start(site);
        using var first = await match.Red.Watch("/lobby");
        using var second = await match.Red.Watch("/me");
        await match.Red.Get("/lobby/events").IsRefused(429, "Too many pages");

        var third = await match.Yellow.Watch("/lobby");
        await match.Yellow.Get("/lobby/events").IsRefused(429, "Too many pages");
        third.Dispose();
        await Wait.Until(async () =>
        {
            using var response = await match.Yellow.Http.GetAsync(
                "/lobby/events",
                HttpCompletionOption.ResponseHeadersRead
            );
            return response.IsSuccessStatusCode;
        });
    }

    [Fact]
    public async Task Forwarded_headers_from_an_untrusted_peer_are_ignored_with_one_warning()
    {
        await using var site = await Limited("--TrustedProxies", "10.0.0.0/8", "--Limits:NewPlayersPerMinute", "1");
        foreach (var (address, status) in ((string, int)[])[("192.0.2.1", 303), ("192.0.2.2", 429)])
        {
            using var client = new Client(site);
            var answer = await client.Send(
                HttpMethod.Post,
                "/games?nickname=red",
                null,
                ("X-Forwarded-For", address),
                ("X-Forwarded-Proto", "https")
            );
            Assert.StartsWith("games=", answer.Is(status).Header("Set-Cookie"));
        }
        Assert.Single(site.Logs, line => line.Contains("TrustedProxies"));
    }
}
