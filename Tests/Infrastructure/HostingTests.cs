using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Games.Tests.Infrastructure;

public class HostingTests
{
    [Fact]
    public async Task Start_up_logs_JSON_that_says_where_everything_is()
    {
        Repository.NeedNats();
        using var server = await ServerProcess.Start();
        await server.Process.Prints("Made a new database");
        Assert.All(server.Process.Lines, line => Assert.Equal("Information", (string?)JsonNode.Parse(line)!["LogLevel"]));
        Assert.Contains(Path.GetFileName(server.Folder), server.Process.Lines.Single(line => line.Contains("Data folder")));

        using var client = new Client(server);
        var health = JsonNode.Parse((await client.Get("/healthz")).Is(200).Body)!;
        Assert.Equal(("nats", "sqlite"), ((string?)health["messaging"], (string?)health["database"]));
        (await client.Get("/readyz")).Is(200);
    }

    [Theory]
    [InlineData("Streams:Compression", "zip")]
    [InlineData("urls", "3000")]
    [InlineData("Logging:LogLevel:Default", "loud")]
    [InlineData("Kestrel:EndpointDefaults:Protocols", "h2c")]
    [InlineData("Limits:Enabled", "no")]
    [InlineData("Limits:CommandBurst", "0")]
    [InlineData("TrustedProxies", "proxy")]
    [InlineData("BasePath", "play")]
    [InlineData("Nats:Url", "secret@localhost")]
    [InlineData("Database:Postgres", "Hots=localhost;Password=secret")]
    [InlineData("Nats:ServerPath", "missing")]
    [InlineData("Datastar:Bundle", "missing.js")]
    [InlineData("TrustedOrigins", "example.com")]
    public async Task A_wrong_setting_stops_start_up_with_one_line_that_names_it(string setting, string value)
    {
        using var folder = new TempFolder();
        using var process = new ChildProcess(folder.Path, ServerProcess.Command, new() { [$"GAMES_{setting.Replace(":", "__")}"] = value });

        Assert.Equal(1, await process.ExitCode());
        Assert.StartsWith($"The setting {setting} {(value.Contains("secret") ? "must be" : $"is \"{value}\"")}", Assert.Single(process.Lines));
        Assert.DoesNotContain("secret", process.Output);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Path));
    }

    [Fact]
    public async Task A_second_server_on_the_same_data_folder_is_refused()
    {
        using var server = await ServerProcess.Start();
        using var second = new ChildProcess(server.Folder, [.. ServerProcess.Command, "--urls", "http://127.0.0.1:0"]);
        Assert.Equal(1, await second.ExitCode());
        Assert.StartsWith("Another server is using", Assert.Single(second.Lines));
    }

    [Fact]
    public async Task Without_nats_server_it_warns_and_plays_in_process()
    {
        Assert.SkipUnless(Path.IsPathRooted(ServerProcess.Command[0]), "Run through `dotnet test`, which says where dotnet is.");
        using var folder = new TempFolder();
        using var process = new ChildProcess(folder.Path, [.. ServerProcess.Command, "--urls", "http://127.0.0.1:0"], new() { ["PATH"] = "" });
        using var match = await Duel.Start(new Address(await ServerProcess.AddressOf(process)));
        using var yellow = await match.Yellow.Watch(match.Path);

        await yellow.Sees("red’s turn");
        await match.Play("4");
        await yellow.Sees("Your turn");
        await match.Red.Say("/lobby", "kept in the database");
        Assert.Equal(["kept in the database"], await match.Yellow.Reads("/"));
        Assert.Contains("./task download", process.Output);
        Assert.Contains("in-process", (await match.Red.Get("/healthz")).Body);
    }

    [Fact]
    public async Task Assets_are_our_own_hashed_cached_for_ever_and_precompressed()
    {
        await using var site = await Site.Start();
        using var client = new Client(site);
        var page = (await client.Get("/")).Body;
        var urls = Regex.Matches(page, "<(?:script|link|img)[^>]* (?:src|href)=\"(.*?)\"").Select(match => match.Groups[1].Value).Distinct().ToList();

        Assert.True(urls.Remove("/manifest.webmanifest"));
        Assert.Equal(5, urls.Count);
        Assert.DoesNotContain("dev-panel", page);
        foreach (var url in urls)
        {
            Assert.Matches(@"^/assets/[\w-]+\.[0-9a-f]{12}\.\w+$", url);
            var (plain, packed) = (await client.Get(url), await client.Send(HttpMethod.Get, url, null, ("Accept-Encoding", "br")));
            Assert.Contains("immutable", packed.Header("Cache-Control"));
            if (url.EndsWith(".png", StringComparison.Ordinal)) continue;
            using var unpacked = new StreamReader(new BrotliStream(new MemoryStream(await packed.Response.Content.ReadAsByteArrayAsync()), CompressionMode.Decompress));
            Assert.Equal(plain.Body, await unpacked.ReadToEndAsync());
        }
        (await client.Get("/assets/app.000000000000.css")).Is(404);
    }
}
