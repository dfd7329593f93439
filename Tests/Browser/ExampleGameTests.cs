using System.Text.RegularExpressions;

namespace Games.Tests.Browser;

/// <summary>Adds the games of <c>docs/examples</c> to a copy, as their guide says, and plays them.</summary>
[Collection(typeof(TaskTests))]
public class ExampleGameTests
{
    static readonly string Examples = Path.Combine(Repository.Root, "docs", "examples");

    [Theory]
    [InlineData("tictactoe", 150)]
    [InlineData("liars-dice", 300)]
    public void An_example_is_short(string folder, int maxLines)
    {
        var lines = Directory.GetFiles(Path.Combine(Examples, folder)).Sum(file => File.ReadAllLines(file).Length);

        Assert.InRange(lines, 1, maxLines);
    }

    [Fact]
    public void The_guides_code_is_the_examples_own()
    {
        var guide = File.ReadAllText(Path.Combine(Repository.Root, "docs", "adding-a-game.md"));
        var files = Directory.GetFiles(Path.Combine(Examples, "tictactoe"));

        Assert.All(files, file => Assert.Contains(File.ReadAllText(file), guide));
    }

    [Fact(Timeout = TimeLimits.SlowMs)]
    [Trait("Category", "Slow")]
    public async Task Both_examples_play_in_a_browser()
    {
        using var copy = new CheckoutCopy();
        await Add(copy, "tictactoe", "TicTacToe");
        await Add(copy, "liars-dice", "LiarsDice");
        await copy.Build("Games.csproj");
        using var run = copy.Run("--urls", "http://127.0.0.1:0", "--Limits:Enabled", "false");
        var server = new Address(await ServerProcess.AddressOf(run));

        await PlayRatedTicTacToe(server);
        await PlayLiarsDice(server);
        using var script = new Client(server);
        if (Directory.Exists(Path.Combine(copy.Path, "Features", "Optional")))
        {
            await PlayATournament(server);
            var document = await script.Get("/openapi.json").Is(200);
            Assert.NotNull(document.Json["paths"]!["/liarsdice/{id}/bid"]);
            var view = document.Json["components"]!["schemas"]!["ExportedViewOfCupsView"]!["properties"]!["view"]!;
            Assert.NotNull(view["properties"]!["own"]);
            Assert.Contains("null", view["type"]!.ToJsonString());
        }
    }

    static async Task Add(CheckoutCopy copy, string example, string name)
    {
        CheckoutCopy.Copy(
            new DirectoryInfo(Path.Combine(Examples, example)),
            Path.Combine(copy.Path, "Features", name)
        );
        await copy.Replace(
            "Program.cs",
            "using Games.Features.Snake;",
            $"using Games.Features.Snake; using Games.Features.{name};"
        );
        await copy.Replace("Program.cs", "services.AddSnake();", $"services.AddSnake(); services.Add{name}();");
        await copy.Replace("Program.cs", "app.MapSnake();", $"app.MapSnake(); app.Map{name}();");
    }

    static async Task PlayRatedTicTacToe(IServer server)
    {
        await using var one = await SeekRated(server, "one");
        await using var other = await SeekRated(server, "other");
        await one.Find("#game[seat]").Number(1);
        var oneIsX = await one.Find("#game").GetAttributeAsync("seat") == "0";
        Person[] players = oneIsX ? [one, other] : [other, one];

        foreach (var (ply, cell) in "14253".Index())
        {
            await players[ply % 2].Presses($"Cell {cell}: empty");
        }

        await players[0].Sees("You won");
        await players[0].Find(".rating .text-success").IsShown();
        await players[0].Find(".seats game-clock").Number(2);
        await players[1].Page.GetByLabel("Previous move").ClickAsync();
        await players[1].Find("#earlier [aria-label='Cell 3: empty']").IsShown();
        await players[1].Page.IsUsable();
    }

    static async Task<Person> SeekRated(IServer server, string name)
    {
        var person = await Person.Arrive(server, name, "/register", Person.Phone(375, 553));
        await person.Page.Register(name);
        await person.Page.GetByText("Tic-tac-toe", new() { Exact = true }).ClickAsync();
        await person.Page.ClickAsync("#new-tictactoe summary");
        await person.Page.CheckAsync("#new-tictactoe [name=rated]");
        await person.Presses("Play a stranger");
        await person.Presses("3+2 Blitz");
        await person.Find("#game").Number(1);
        return person;
    }

    static async Task PlayATournament(IServer server)
    {
        using var organiser = new Client(server, "organiser");
        var tournament = await organiser.Create("/tournaments?name=Noughts&game=tictactoe");
        await using var one = await Person.Arrive(server, "one", tournament);
        await using var other = await Person.Arrive(server, "other", tournament);
        await one.Join();
        await other.Join();
        await organiser.Post($"{tournament}/start").Is(204);

        await one.Resign();

        await other.Sees("This game earned you 2 points");
        await other.Find("#own-score").Says("2 points");
    }

    static async Task PlayLiarsDice(IServer server)
    {
        await using var host = await Person.Arrive(server, "host", "/?tab=liarsdice", Person.Phone(375, 553));
        var game = await host.StartGame();
        using var rival = new Eavesdropper(server);
        using var spectator = new Eavesdropper(server);
        await rival.Post($"{game}/join?nickname=rival");
        await rival.Listen(game);
        await spectator.Listen(game);
        await host.Presses("Add a computer");
        await host.Sees("Robot 1");
        await host.Presses("Start");

        await host.Sees("Your turn");
        var label = await host.Find("#own-dice").GetAttributeAsync("aria-label");
        var hostsDice = string.Concat(label!.Where(char.IsDigit));
        var rivalsExport = await rival.Get($"{game}/export");
        var rivalsDice = string.Concat(
            Regex.Match(rivalsExport, @"""own"":\[(.*?)\]").Groups[1].Value.Where(char.IsDigit)
        );
        await host.Page.IsUsable();
        await host.Presses("Bid");
        await Wait.Until(() => rival.Heard.Contains("host bid 1") && spectator.Heard.Contains("host bid 1"));
        foreach (var path in (string[])["", "?move=0", "/export", "/replay"])
        {
            await rival.Get(game + path);
            await spectator.Get(game + path);
        }

        Assert.Matches(AnyWriting(rivalsDice), rival.Heard);
        Assert.DoesNotMatch(AnyWriting(rivalsDice), spectator.Heard);
        Assert.DoesNotMatch(AnyWriting(hostsDice), spectator.Heard);
        Assert.True(hostsDice == rivalsDice || !Regex.IsMatch(rival.Heard, AnyWriting(hostsDice)), rival.Heard);

        // The rival never moves. Their turn runs out, and the computer opens a new round.
        await host.Find("#seat-1.out").WaitForAsync(new() { Timeout = 60_000 });
        await host.Sees("Robot 1 bid");
        await host.Resign();
        await host.Sees("Robot 1 won");
        Assert.Contains("\"places\":[2,3,1]", await spectator.Get($"{game}/export"));
        await spectator.Get($"{game}/replay");
        Assert.DoesNotMatch(AnyWriting(hostsDice), spectator.Heard);
    }

    // As JSON, as words, as a run of digits, or as one element for each.
    static string AnyWriting(string dice) =>
        $@"(?<![\w.]){string.Join(@"(,\s?|\s?|</b>\s*<b[^>]*>)", dice.ToCharArray())}(?!\w)";

    /// <summary>Keeps every byte that it is sent, from pages, exports and both kinds of stream.</summary>
    sealed class Eavesdropper(IServer server) : IDisposable
    {
        readonly Client client = new(server);
        readonly System.Collections.Concurrent.ConcurrentQueue<string> heard = [];

        public string Heard => string.Join('\n', heard);

        public async Task Post(string path) => (await client.Http.PostAsync(path, null)).EnsureSuccessStatusCode();

        public async Task<string> Get(string path)
        {
            using var response = await client.Http.GetAsync(path);
            var body = await response.Content.ReadAsStringAsync();
            heard.Enqueue(body);
            return body;
        }

        public async Task Listen(string game)
        {
            foreach (var type in (string[])["text/event-stream", "application/x-ndjson"])
            {
                using var request = new HttpRequestMessage(HttpMethod.Get, $"{game}/events");
                request.Headers.Add("Accept", type);
                var response = await client.Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
                _ = Keep(response.EnsureSuccessStatusCode());
            }
        }

        public void Dispose() => client.Dispose();

        async Task Keep(HttpResponseMessage response)
        {
            using var body = new StreamReader(await response.Content.ReadAsStreamAsync());
            while (await body.ReadLineAsync() is { } line)
            {
                heard.Enqueue(line);
            }
        }
    }
}
