using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;
using Dapper;
using Microsoft.AspNetCore.Routing;

namespace Games.Tests.Infrastructure;

/// <summary>These walk the app's own route table, so a new route is tested without anyone remembering to.</summary>
public class GuardTests
{
    [Fact]
    public async Task Every_command_has_every_guard()
    {
        await using var site = await Site.Start("--Limits:Enabled", "true");
        var commands = Commands(site);
        Assert.Contains((HttpMethod.Post, "/login"), commands);

        foreach (var (method, path) in commands)
        {
            using var client = new Client(site);
            await client.Get("/");
            await client.Send(method, path, null, ("Sec-Fetch-Site", "cross-site")).IsRefused(403, "another site");
            await client.Send(method, path, null, ("Origin", "http://elsewhere.test")).IsRefused(403, "another site");
            await client.Send(method, path, Json(new string(' ', 64 * 1024) + "{}")).IsRefused(413, "64 KB");
            await client
                .Send(method, path, Json($"{{\"a\":{new string('[', 16)}{new string(']', 16)}}}"))
                .IsRefused(400, "16 deep");

            Answer flooded = null!;
            async Task<bool> IsLimited()
            {
                flooded = await client.Send(method, path, Json("broken"));
                return flooded.Status == 429;
            }

            await Wait.Until(IsLimited, $"a rate limit on {path}");
            Assert.NotNull(flooded.Header("Retry-After"));
            AssertSecurityHeaders(flooded);
        }
    }

    [Fact]
    public async Task A_private_site_shows_a_stranger_nothing_on_any_route()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        await site.Restart(moreFlags: ["--Site:EntryCode", "secret"]);
        string[] open = ["/enter", "/language", "/healthz", "/readyz", "/favicon.ico", $"/assets/{match.Id}"];

        foreach (var (method, path) in Routes(site, match.Id).Where(route => !open.Contains(route.Path)))
        {
            var answer = await match.Red.Send(method, $"{path}?invite=wrong");

            var isData = path.EndsWith("/events", StringComparison.Ordinal) || path.Contains("/export");
            var mayLeadToForm = !isData && (method == HttpMethod.Get || method == HttpMethod.Head);
            var leadsToForm = answer.Header("Location")?.StartsWith("/enter?", StringComparison.Ordinal) == true;
            Assert.True(
                answer.Status == 401 || (mayLeadToForm && leadsToForm),
                $"{method} {path} gave {answer.Status}"
            );
            Assert.DoesNotContain("yellow", answer.Body);
        }
        await match.Red.Get("/healthz").Is(200);
    }

    [Fact]
    public async Task Every_GET_is_safe()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "4");
        await match.Red.Register();
        // It counts the rows that the one writing connection has changed.
        Task<long> Changes() => site.Get<Database>().Write(db => db.ExecuteScalar<long>("select total_changes()"));
        var before = await Changes();

        foreach (var (_, path) in Routes(site, match.Id))
        {
            using var response = await match.Red.Http.GetAsync(
                $"{path}?col=1&nickname=x",
                HttpCompletionOption.ResponseHeadersRead
            );
            Assert.True((int)response.StatusCode < 500, path);
            AssertSecurityHeaders(new Answer(response, ""));
        }
        Assert.Equal(before, await Changes());
    }

    [Theory]
    [InlineData("same-origin", null, true)]
    [InlineData("none", null, true)]
    [InlineData("same-site", "ours", false)]
    [InlineData("cross-site", "https://friend.test", true)]
    [InlineData(null, "ours", true)]
    [InlineData(null, "https://friend.test", true)]
    [InlineData(null, "https://friend.test.elsewhere.test", false)]
    [InlineData(null, "null", false)]
    [InlineData(null, null, true)]
    public async Task A_command_passes_by_where_it_came_from(string? fetchSite, string? origin, bool passes)
    {
        await using var site = await Site.Start("--TrustedOrigins", "https://friend.test/");
        using var client = new Client(site);
        List<(string, string)> headers = [];
        if (fetchSite is not null)
        {
            headers.Add(("Sec-Fetch-Site", fetchSite));
        }

        if (origin is not null)
        {
            headers.Add(("Origin", origin.Replace("ours", site.Url.GetLeftPart(UriPartial.Authority))));
        }

        await client.Send(HttpMethod.Post, "/games?nickname=red", null, [.. headers]).Is(passes ? 303 : 403);
    }

    [Fact]
    public async Task A_large_body_is_refused_before_it_is_sent()
    {
        await using var site = await Site.Start();
        using var socket = new TcpClient("127.0.0.1", site.Url.Port);
        var request = "POST /games HTTP/1.1\r\nHost: x\r\nContent-Length: 100000000\r\n\r\n{"u8.ToArray();
        await socket.GetStream().WriteAsync(request);
        using var answer = new StreamReader(socket.GetStream());
        Assert.StartsWith("HTTP/1.1 413", await answer.ReadLineAsync().WaitAsync(Wait.Patience));
    }

    [Theory]
    [InlineData("update games set capacity = 'nonsense'", 500)]
    [InlineData("alter table seats rename to secret_table", 503)]
    public async Task A_failure_shows_only_a_reference_that_the_log_also_has(string damage, int status)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        await site.Execute(damage);

        var page = await match.Red.Send(HttpMethod.Get, "/", null, ("Accept", "text/html")).Is(status);
        Assert.DoesNotMatch("Exception|SQLite|seats|nonsense", page.Body);
        var reference = Regex.Match(page.Body, @"Reference: (\w{8})").Groups[1].Value;
        Assert.Contains(site.Logs, line =>
            line.StartsWith($"Error: Error {reference} ", StringComparison.Ordinal) && line.Contains("Exception")
        );
        AssertSecurityHeaders(page);
    }

    internal static IEnumerable<(HttpMethod Method, string Path)> Routes(Site site, string id = "unknown") =>
        from endpoint in site.Get<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
        from method in endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET", "POST"]
        select (HttpMethod.Parse(method), Regex.Replace(endpoint.RoutePattern.RawText!, "{.*?}", id));

    internal static List<(HttpMethod Method, string Path)> Commands(Site site, string id = "unknown") =>
        [.. Routes(site, id).Where(route => route.Method != HttpMethod.Get && route.Method != HttpMethod.Head)];

    static StringContent Json(string body) => new(body, Encoding.UTF8, "application/json");

    static void AssertSecurityHeaders(Answer answer)
    {
        Assert.Contains("frame-ancestors 'none'", answer.Header("Content-Security-Policy"));
        Assert.DoesNotContain("unsafe-inline", answer.Header("Content-Security-Policy"));
        Assert.Equal("nosniff", answer.Header("X-Content-Type-Options"));
        Assert.Equal("same-origin", answer.Header("Referrer-Policy"));
    }
}
