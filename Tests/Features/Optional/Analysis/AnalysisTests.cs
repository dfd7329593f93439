using System.Text;
using Games.Connect4.Solving;

namespace Games.Tests.Features;

public class AnalysisTests
{
    [Fact]
    public async Task Moves_can_be_typed_or_uploaded_without_a_player()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        byte[] file = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("4 4\r\n5 3\r\n")];

        var typed = await visitor.Post("/analysis", new { moves = "1. d1 d2 2. e1 c1" });
        var uploaded = await Upload(visitor, file);

        Assert.Equal("/analysis?moves=4453", typed.Location);
        Assert.Equal("/analysis?moves=4453", uploaded.Location);
        Assert.Equal(0, await site.People());
    }

    [Fact]
    public async Task Moves_that_cannot_be_read_are_refused_with_the_cause()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);

        await Upload(visitor, []).IsRefused(400, "empty");
        await Upload(visitor, new byte[70_000]).Is(413);
        await visitor.Get("/analysis?moves=48").IsRefused(400, "Move 2");

        var form = await visitor.Send(HttpMethod.Post, "/analysis?moves=4+8", null, ("Accept", "text/html")).Is(400);
        Assert.Equal("4 8", form.Page.TextOf("#moves"));
    }

    [Fact]
    public async Task A_link_to_a_game_here_is_read_from_the_database()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "4453");

        var whole = await match.Red.Post("/analysis", new { moves = $"http://elsewhere.test{match.Path}." });
        var part = await match.Red.Post("/analysis", new { moves = $"{match.Path}?move=2" });

        Assert.Equal("/analysis?moves=4453", whole.Location);
        Assert.Equal("/analysis?moves=44", part.Location);
    }

    [Fact]
    public async Task A_photo_gets_the_form_again_with_the_reason()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        var photo = new MultipartFormDataContent { { new ByteArrayContent(new byte[70_000]), "file", "board.jpg" } };

        var form = await visitor.Send(HttpMethod.Post, "/analysis", photo, ("Accept", "text/html")).Is(413);

        Assert.Contains("A photo cannot be read", form.Page.TextOf("#moves-error"));
    }

    [Fact]
    public async Task The_board_shows_only_what_is_proved()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);

        // R Y . . . . .
        // R Y . . . . .   Red can win at once in column 1. Anything else, but for
        // R Y . . . . .   a disc in column 2, lets yellow win there.
        await visitor.Finds(
            "/analysis?moves=121212",
            "Column 1: wins in 1",
            "Column 2: not yet proved",
            "Column 3: loses in 1"
        );
        await visitor.Finds("/analysis", "With best play, red wins in 21.");
    }

    [Fact]
    public async Task A_position_is_searched_only_while_its_viewer_stays()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        var queue = site.Get<SearchQueue>();
        queue.Dispose();

        using (var stream = await EventStream.Open(visitor.Http, "/analysis/events?moves=177135"))
        {
            await stream.Sees("Proving");
            await Wait.Until(() => queue.Count == 1);
        }

        await Wait.Until(() => queue.Count == 0);
    }

    [Fact]
    [Trait("Category", "Storage")]
    public async Task A_review_that_has_streamed_in_is_there_after_a_restart()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "4455667");
        using (var stream = await match.Yellow.Watch(match.Path))
        {
            var review = await stream.Shows("#review", "moves changed the outcome");
            Assert.Contains("red played column 5, and turned a win into", review.TextOf("#mistake-3"));
        }

        await site.Restart();

        var page = await match.Red.Open(match.Path);
        Assert.Matches(
            @"yellow played column 5, and turned a \w+ into a loss\. Column [36] (wins|draws)",
            page.TextOf("#mistake-4")
        );
        Assert.Equal(8, await site.Count("reviews"));
    }

    static Task<Answer> Upload(Client client, byte[] file)
    {
        var form = new MultipartFormDataContent { { new ByteArrayContent(file), "file", "game.txt" } };
        return client.Send(HttpMethod.Post, "/analysis", form);
    }
}
