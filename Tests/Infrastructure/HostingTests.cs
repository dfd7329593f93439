using System.IO.Compression;
using System.Text.Json.Nodes;

namespace Games.Tests.Infrastructure;

public class HostingTests
{
    [Fact]
    public async Task Start_up_logs_JSON_that_says_where_everything_is()
    {
        Repository.NeedNats();
        using var server = await ServerProcess.Start();
        await server.Process.Prints("Made a new database");
        Assert.All(server.Process.Lines, line =>
            Assert.Equal("Information", (string?)JsonNode.Parse(line)!["LogLevel"])
        );
        Assert.Contains(
            Path.GetFileName(server.Folder),
            server.Process.Lines.Single(line => line.Contains("Data folder"))
        );

        using var client = new Client(server);
        var health = await client.Get("/healthz").Is(200);
        Assert.Equal("nats", (string?)health.Json["messaging"]);
        Assert.Equal("sqlite", (string?)health.Json["database"]);
        await client.Get("/readyz").Is(200);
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
        using var process = new ChildProcess(
            folder.Path,
            ServerProcess.Command,
            new() { [$"GAMES_{setting.Replace(":", "__")}"] = value }
        );

        Assert.Equal(1, await process.ExitCode());
        var complaint = value.Contains("secret") ? "must be" : $"is \"{value}\"";
        Assert.StartsWith($"The setting {setting} {complaint}", Assert.Single(process.Lines));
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
    public async Task Without_nats_server_it_plays_in_process_with_a_warning()
    {
        Assert.SkipUnless(
            Path.IsPathRooted(ServerProcess.Command[0]),
            "Run through `dotnet test`, which says where dotnet is."
        );
        using var folder = new TempFolder();
        using var process = new ChildProcess(
            folder.Path,
            [.. ServerProcess.Command, "--urls", "http://127.0.0.1:0"],
            new() { ["PATH"] = "" }
        );
        using var match = await Duel.Start(new Address(await ServerProcess.AddressOf(process)));
        using var yellow = await match.Yellow.Watch(match.Path);

        await yellow.Sees("red’s turn");
        await match.Play("4");
        await yellow.Sees("Your turn");
        await match.Red.Say("/lobby", "kept in the database");
        Assert.Equal(["kept in the database"], await match.Yellow.Reads("/"));
        Assert.Single(process.Lines, line => line.Contains("messages stay in this process"));
        await match.Red.Finds("/healthz", "in-process");
    }

    [Fact]
    public async Task Every_asset_of_a_page_is_our_own_with_a_hash_to_cache_it_by()
    {
        await using var site = await Site.Start();
        using var client = new Client(site);
        var page = await client.Open("/");
        var urls = page.All("script, link:not([rel=expect]), img")
            .Select(tag => tag.GetAttribute("src") ?? tag.GetAttribute("href")!)
            .ToHashSet();

        Assert.True(urls.Remove("/manifest.webmanifest"));
        Assert.Equal(6, urls.Count);
        Assert.False(page.Has("#dev-panel"));
        foreach (var url in urls)
        {
            Assert.Matches(@"^/assets/[\w-]+\.[0-9a-f]{12}\.\w+$", url);
            var asset = await client.Get(url).Is(200);
            Assert.Contains("immutable", asset.Header("Cache-Control"));
        }
        await client.Get("/assets/app.000000000000.css").Is(404);
    }

    [Fact]
    public async Task Scripts_and_styles_are_precompressed()
    {
        await using var site = await Site.Start();
        using var client = new Client(site);
        var page = await client.Open("/");

        foreach (var tag in page.All("script, [rel=stylesheet], [rel=icon]"))
        {
            var url = tag.GetAttribute("src") ?? tag.GetAttribute("href")!;
            var plain = await client.Get(url);
            var packed = await client.Send(HttpMethod.Get, url, null, ("Accept-Encoding", "br"));
            var bytes = new MemoryStream(await packed.Response.Content.ReadAsByteArrayAsync());
            using var unpacked = new StreamReader(new BrotliStream(bytes, CompressionMode.Decompress));
            Assert.Equal(plain.Body, await unpacked.ReadToEndAsync());
        }
    }
}
