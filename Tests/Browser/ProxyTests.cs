using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using ZXing.Common;

namespace Games.Tests.Browser;

public class ProxyTests
{
    [Theory]
    [InlineData("")]
    [InlineData("/play")]
    public async Task Behind_our_nginx_example_both_games_play_and_every_address_is_right(string root)
    {
        Assert.SkipWhen(Repository.Tool("nginx") is null, "nginx is not installed. Run ./task download.");
        await using var site = await Site.Start("--BasePath", root);
        using var folder = new TempFolder();
        var origin = $"https://games.test:{FreePort()}";
        using var nginx = await StartNginx(folder.Path, new Uri(origin).Port, site.Url.Port, root);

        ConcurrentQueue<string> wrong = [];
        await using var red = await Person.Arrive(site, "red", $"{root}/register", new() { BaseURL = origin, IgnoreHTTPSErrors = true });
        red.Context.Response += (_, response) =>
        {
            if (response.Status >= 400 || !response.Url.StartsWith($"{origin}{root}/", StringComparison.Ordinal)) wrong.Enqueue($"{response.Status} {response.Url}");
        };
        await AccountTests.Register(red.Page, "red", Client.Password);
        await red.Sees("Welcome, red");
        Assert.Single(await red.Context.CookiesAsync(), cookie => cookie.Name.StartsWith("__Host-games", StringComparison.Ordinal) && cookie.Secure);
        await red.Page.IsLive();
        await red.Presses("New game");

        var link = await red.Page.InputValueAsync("#invite input");
        Assert.Equal((red.Page.Url, link), (link, Scan(await red.Page.InnerHTMLAsync("#invite"))));
        await using var yellow = await Person.Arrive(site, "yellow", link, new() { IgnoreHTTPSErrors = true });
        await yellow.Join();
        await red.Drop(3);
        await yellow.Sees("red played column 4");
        await yellow.Say("nice move");
        await red.Sees("nice move");
        await red.Presses("Resign");
        await red.Presses("Yes, resign");
        await red.Page.ClickAsync("#to-lobby");

        await red.Page.IsLive();
        await red.Page.ClickAsync(".tabs >> text=Snake");
        await red.Page.SelectOptionAsync("[name=mode]", "solo");
        await red.Presses("New game");
        await red.Presses("Start");
        await red.Sees("Get ready");
        await red.Page.Keyboard.PressAsync("ArrowUp");
        await red.Sees("You hit the wall");
        await red.Presses("Replay");
        await red.Page.Locator("#replayed svg").Number(1);
        Assert.All(await red.Page.EvalOnSelectorAllAsync<string[]>("a, link, form[action]", "all => all.map(one => one.href ?? one.action)"), url => Assert.StartsWith($"{origin}{root}/", url));
        await red.Presses("Log out");
        await red.Sees("You are logged out");
        Assert.Empty(wrong);
    }

    [Theory]
    [InlineData("https")]
    [InlineData("http")]
    public async Task A_game_plays_over_HTTP_2_with_and_without_TLS(string scheme)
    {
        using var folder = new TempFolder();
        Certificate.WriteTo(folder.Path);
        await using var site = await Site.Start(scheme == "http" ? ["--Kestrel:EndpointDefaults:Protocols", "Http2"] :
        [
            "--urls", "https://127.0.0.1:0",
            "--Kestrel:Certificates:Default:Path", Path.Combine(folder.Path, "fullchain.pem"),
            "--Kestrel:Certificates:Default:KeyPath", Path.Combine(folder.Path, "privkey.pem"),
        ]);
        using var handler = new HttpClientHandler { AllowAutoRedirect = false, ServerCertificateCustomValidationCallback = (_, certificate, _, _) => certificate?.Subject == "CN=games.test" };
        using var http = new HttpClient(handler) { BaseAddress = site.Url, DefaultRequestVersion = HttpVersion.Version20, DefaultVersionPolicy = HttpVersionPolicy.RequestVersionExact };
        http.DefaultRequestHeaders.Add("Accept-Encoding", "gzip");

        var game = (await http.PostAsync("/snake?nickname=green&mode=solo&grid=small&speed=fast", null)).Headers.Location;
        using var stream = new EventStream(await http.GetAsync($"{game}/events", HttpCompletionOption.ResponseHeadersRead));
        Assert.Equal(HttpStatusCode.NoContent, (await http.PostAsync($"{game}/start", null)).StatusCode);
        site.Clock.Advance(TimeSpan.FromSeconds(3));
        await stream.Sees("You hit the wall");
        Assert.Equal(HttpVersion.Version20, stream.Response.Version);
    }

    static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    static async Task<ChildProcess> StartNginx(string folder, int port, int appPort, string root)
    {
        Certificate.WriteTo(folder);
        var example = (await File.ReadAllTextAsync(Path.Combine(Repository.Root, "deploy", "nginx.conf")))
            .Replace("listen 443", $"listen 127.0.0.1:{port}").Replace(":3000", $":{appPort}")
            .Replace("/etc/letsencrypt/live/games.example.com", folder).Replace("location / ", $"location {(root == "" ? "/" : root)} ");
        var temporary = string.Concat(((string[])["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]).Select(kind => $"{kind}_temp_path {folder}/{kind};"));
        await File.WriteAllTextAsync(Path.Combine(folder, "nginx.conf"), $"daemon off; master_process off; pid {folder}/pid; events {{}} http {{ access_log off; {temporary}\n{example} }}");

        var nginx = new ChildProcess(folder, [Repository.Tool("nginx")!, "-e", "stderr", "-p", folder, "-c", "nginx.conf"]);
        await Wait.Until(() => File.Exists(Path.Combine(folder, "pid")) || nginx.Output.Contains("emerg"));
        Assert.DoesNotContain("emerg", nginx.Output);
        return nginx;
    }

    /// <summary>Reads the QR code as a phone would, from its dark squares.</summary>
    static string Scan(string html)
    {
        var dark = Regex.Matches(html, @"M(\d+) (\d+)h1").Select(square => (X: int.Parse(square.Groups[1].Value, null), Y: int.Parse(square.Groups[2].Value, null))).ToList();
        var margin = dark.Min(square => square.X);
        var squares = new BitMatrix(dark.Max(square => square.X) - margin + 1);
        dark.ForEach(square => squares[square.X - margin, square.Y - margin] = true);
        return new ZXing.QrCode.Internal.Decoder().decode(squares, null).Text;
    }
}
