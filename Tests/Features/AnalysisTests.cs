using System.Text;
using Games.Connect4.Solving;
using Games.Tests.Connect4;

namespace Games.Tests.Features;

public class AnalysisTests
{
    // Red can win at once in column 1. Anything else lets yellow win in column 2, but for a disc there.
    const string Threats = "121212";

    [Fact]
    public async Task The_computer_answers_allows_takebacks_and_starts_a_rematch_at_once()
    {
        await using var site = await Site.Start();
        using var player = new Client(site, "player");
        var game = await player.Create("/games?computer=5&first=them");
        Task Reaches(string path, int moves) => Wait.Until(async () => ((string)(await player.Export(path))["moves"]!).Length == moves);
        await Reaches(game, 1);
        await player.Drop(game, 0);
        await Reaches(game, 3);

        (await player.Post($"{game}/draw")).IsRefused(409, "no draws");
        (await player.Post($"{game}/takeback")).Is(204);
        Assert.Equal("4", (string?)(await player.Export(game))["moves"]);
        await player.Post($"{game}/resign");
        var next = (await player.Post($"{game}/rematch")).Location;
        await player.Drop(next, 3);
        await Reaches(next, 2);
        (await player.Post("/games?computer=6")).IsRefused(400, "1 to 5");
    }

    [Fact]
    public async Task A_move_that_the_computer_owed_at_a_restart_is_made_once()
    {
        await using var site = await Site.Start();
        using var player = new Client(site, "player");
        var game = await player.Create("/games?computer=2");
        site.Get<SearchQueue>().Dispose();
        await player.Drop(game, 3);
        await site.Restart(downtime: TimeSpan.FromMinutes(1));

        await Wait.Until(async () => await site.Count("connect4_games where version = 2 and due_at is null") == 1);
        await player.Drop(game, 3);
    }

    [Fact]
    public async Task Moves_are_taken_typed_or_uploaded_and_need_no_player()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        Task<Answer> Upload(byte[] file) => visitor.Send(HttpMethod.Post, "/analysis", new MultipartFormDataContent { { new ByteArrayContent(file), "file", "game.txt" } });

        Assert.Equal("/analysis?moves=4453", (await visitor.Post("/analysis", new { moves = "1. d1 d2 2. e1 c1" })).Location);
        Assert.Equal("/analysis?moves=4453", (await Upload([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("4 4\r\n5 3\r\n")])).Location);
        (await Upload([])).IsRefused(400, "empty");
        (await Upload(new byte[70_000])).Is(413);
        (await visitor.Get("/analysis?moves=48")).IsRefused(400, "Move 2");
        Assert.Contains(">4 8</textarea>", (await visitor.Send(HttpMethod.Post, "/analysis?moves=4+8", null, ("Accept", "text/html"))).Is(400).Text);
        Assert.Equal(0, await site.People());
    }

    [Fact]
    public async Task The_board_shows_only_what_is_proved_says_when_it_waits_and_stops_when_its_viewer_leaves()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        var page = (await visitor.Get($"/analysis?moves={Threats}")).Text;
        Assert.All(["Column 1: </span>wins in 1", "Column 2: </span>not yet proved", "Column 3: </span>loses in 1"], text => Assert.Contains(text, page));
        Assert.Contains("With best play, red wins in 21.", (await visitor.Get("/analysis")).Text);

        var queue = site.Get<SearchQueue>();
        using var others = new CancellationTokenSource();
        for (var place = 0; place < SearchQueue.MaxQuestions; place++) _ = queue.Ask(SearchQueueTests.Endless, _ => { }, others.Token);
        using (var stream = await EventStream.Open(visitor.Http, "/analysis/events?moves=177135"))
        {
            await stream.Sees("The solver is busy");
            await others.CancelAsync();
            await stream.Sees("Proving");
        }
        await Wait.Until(() => queue.Questions == 0);
    }

    [Fact]
    [Trait("Category", "Storage")]
    public async Task A_review_streams_in_names_the_move_that_lost_and_is_kept()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "4455667");
        using (var stream = await match.Yellow.Watch(match.Path))
        {
            Assert.Contains("red played column 5, and turned a win into", await stream.Sees("moves changed the outcome"));
        }
        await site.Restart();
        Assert.Matches(@"yellow played column 5, and turned a \w+ into a loss\. Column [36] (wins|draws)", (await match.Red.Get(match.Path)).Text);
        Assert.Equal(8, await site.Count("reviews"));
    }
}
