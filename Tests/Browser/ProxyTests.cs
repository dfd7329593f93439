using System.Collections.Concurrent;
using System.Net;
using System.Text.RegularExpressions;
using ZXing.Common;

namespace Games.Tests.Browser;

public class ProxyTests
{
    [Theory]
    [InlineData("")]
    [InlineData("/play")]
    public async Task Behind_our_nginx_example_every_address_of_a_whole_visit_is_right(string root)
    {
        Assert.SkipWhen(Repository.Tool("nginx") is null, "nginx is not installed. Run ./task download.");
        await using var site = await Site.StartInRealTime("--BasePath", root);
        using var folder = new TempFolder();
        var port = Ports.Free();
        var origin = $"https://games.test:{port}";
        using var nginx = await Nginx.Start(folder.Path, port, site.Url.Port, root);

        ConcurrentQueue<string> wrong = [];
        await using var red = await Person.Arrive(
            site,
            "red",
            $"{root}/register",
            new() { BaseURL = origin, IgnoreHTTPSErrors = true }
        );
        red.Context.Response += (_, response) =>
        {
            var isOurs = response.Url.StartsWith($"{origin}{root}/", StringComparison.Ordinal);
            if (response.Status >= 400 || !isOurs)
            {
                wrong.Enqueue($"{response.Status} {response.Url}");
            }
        };
        await red.Page.Register("red");
        await red.Sees("Welcome, red");
        Assert.Single(await red.Context.CookiesAsync(), cookie =>
            cookie.Name.StartsWith("__Host-games", StringComparison.Ordinal) && cookie.Secure
        );
        await red.Page.IsLive();
        await red.Presses("Play a friend");

        var link = await red.Page.InputValueAsync("#invite input");
        Assert.Equal(red.Page.Url, link);
        Assert.Equal(link, Scan(await red.Page.GetAttributeAsync("#invite .qr path", "d")));
        await using var yellow = await Person.Arrive(site, "yellow", link, new() { IgnoreHTTPSErrors = true });
        await yellow.Join();
        await red.Drop(3);
        await yellow.Sees("red played column 4");
        await yellow.Say("nice move");
        await red.Sees("nice move");
        await red.Resign();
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
        await red.Find("#replayed svg").Number(1);
        var addresses = await red.Find("a, link, form[action]")
            .EvaluateAllAsync<string[]>("all => all.map(one => one.href ?? one.action)");
        Assert.All(addresses, url => Assert.StartsWith($"{origin}{root}/", url));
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
        string[] plain = ["--Kestrel:EndpointDefaults:Protocols=Http2"];
        string[] secure =
        [
            "--urls=https://127.0.0.1:0",
            $"--Kestrel:Certificates:Default:Path={Path.Combine(folder.Path, "fullchain.pem")}",
            $"--Kestrel:Certificates:Default:KeyPath={Path.Combine(folder.Path, "privkey.pem")}",
        ];
        await using var site = await Site.StartInRealTime(scheme == "http" ? plain : secure);
        using var handler = new HttpClientHandler
        {
            AllowAutoRedirect = false,
            ServerCertificateCustomValidationCallback = (_, certificate, _, _) =>
                certificate?.Subject == "CN=games.test",
        };
        using var http = new HttpClient(handler)
        {
            BaseAddress = site.Url,
            DefaultRequestVersion = HttpVersion.Version20,
            DefaultVersionPolicy = HttpVersionPolicy.RequestVersionExact,
        };
        http.DefaultRequestHeaders.Add("Accept-Encoding", "gzip");

        var created = await http.PostAsync("/snake?nickname=green&mode=solo&grid=small&speed=fast", null);
        var game = created.Headers.Location;
        using var stream = new EventStream(
            await http.GetAsync($"{game}/events", HttpCompletionOption.ResponseHeadersRead)
        );
        var started = await http.PostAsync($"{game}/start", null);
        Assert.Equal(HttpStatusCode.NoContent, started.StatusCode);
        site.Advance(TimeSpan.FromSeconds(3));
        await stream.Sees("You hit the wall");
        Assert.Equal(HttpVersion.Version20, stream.Response.Version);
    }

    /// <summary>Reads the QR code as a phone would, from the dark squares of its SVG path.</summary>
    static string Scan(string? path)
    {
        var moves = Regex.Matches(path!, @"M(\d+) (\d+)h1");
        var dark = moves
            .Select(move => (X: int.Parse(move.Groups[1].Value, null), Y: int.Parse(move.Groups[2].Value, null)))
            .ToList();
        var margin = dark.Min(square => square.X);
        var squares = new BitMatrix(dark.Max(square => square.X) - margin + 1);
        foreach (var (x, y) in dark)
        {
            squares[x - margin, y - margin] = true;
        }

        return new ZXing.QrCode.Internal.Decoder().decode(squares, null).Text;
    }
}
