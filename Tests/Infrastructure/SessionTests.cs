using System.Net;

namespace Games.Tests.Infrastructure;

[Trait("Category", "Storage")]
public class SessionTests
{
    [Fact]
    public async Task A_session_lasts_thirty_days_from_its_last_use()
    {
        await using var site = await Site.Start();
        using var client = new Client(site, "red");
        await client.Register();

        foreach (var days in (int[])[29, 29])
        {
            site.Advance(TimeSpan.FromDays(days));
            Assert.True(await client.IsLoggedIn());
        }
        site.Advance(TimeSpan.FromDays(31));
        Assert.False(await client.IsLoggedIn());
        await Wait.Until(async () => await site.Count("sessions") == 0);
    }

    [Theory]
    [InlineData("http", "games=", false)]
    [InlineData("https", "__Host-games=", true)]
    public async Task The_cookie_is_as_strict_as_the_scheme_allows(string scheme, string name, bool secure)
    {
        await using var site = await Site.Start();
        using var client = new Client(site);
        var answer = await client.Send(HttpMethod.Get, "/", null, ("X-Forwarded-Proto", scheme));
        var cookie = answer.Header("Set-Cookie");

        Assert.StartsWith(name, cookie);
        Assert.EndsWith($"path=/;{(secure ? " secure;" : "")} samesite=lax; httponly", cookie);
        Assert.Equal(0, await site.Count("sessions"));
        Assert.Equal(0, await site.People());
    }

    [Fact]
    public async Task A_damaged_or_unknown_cookie_is_a_new_visitor()
    {
        await using var site = await Site.Start();
        using var client = new Client(site, "red");
        await client.Register();
        var real = client.Cookies.GetAllCookies()["games"]!.Value;
        await site.Execute("delete from sessions");

        foreach (var value in (string[])[real, real[..^9], "%%%", "chunks-3", ""])
        {
            client.Cookies.Add(site.Url, new Cookie("games", value, "/"));
            client.Cookies.Add(site.Url, new Cookie("flash", value, "/"));
            var page = await client.Get("/").Is(200);
            Assert.Contains("Your nickname", page.Body);
            Assert.Contains("games=", page.Header("Set-Cookie"));
        }
    }

    [Fact]
    public async Task Registering_logging_in_and_logging_out_each_kill_the_cookie_before()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var stream = await match.Red.Watch(match.Path);

        Func<Task<Answer>>[] changes =
        [
            () => match.Red.Register(),
            () => match.Red.LogIn(),
            () => match.Red.Post("/logout"),
        ];

        foreach (var change in changes)
        {
            using var thief = match.Red.Thief();
            await change().Is(303);
            var late = await thief.Post($"{match.Path}/resign");
            late.IsRefused(401, "no session");
            Assert.Null(late.Header("Set-Cookie"));
            await thief.Delete(await thief.Create()).Is(204);
        }
        await stream.Ended.WaitAsync(Wait.Patience);
    }
}
