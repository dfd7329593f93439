using System.Net;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Games.Tests.Db;

/// <summary>
/// <c>Saved/*.sql</c> are databases as earlier versions wrote them. Never change one, or what is expected of it here:
/// every later version must open them whole.
/// </summary>
public partial class SavedDatabaseTests
{
    // The site's clock is set to this, so that the saved sessions and keys never expire.
    static readonly DateTimeOffset SavedAt = DateTimeOffset.FromUnixTimeMilliseconds(1798165616764);

    [Fact]
    public async Task A_finished_game_is_whole()
    {
        const string game = "/games/299yyp2v6nwu";
        const string expected = """
            {"id":"299yyp2v6nwu","status":"finished","version":7,"moves":"4455667",
            "players":[{"name":"Zoë"},{"name":"yellow"}],"winner":0,"places":[1,2],"reason":"four","clockMs":[185991,183994]}
            """;
        await using var site = await Open("0008.sql");
        using var visitor = new Client(site);
        using var yellow = new Client(site, "yellow");

        var export = await visitor.Export(game);
        const string newFields = ""","you":null,"offers":[],"rated":true,"clock":"3+2"}""";
        Assert.Equal(expected.ReplaceLineEndings("")[..^1] + newFields, export.Json);
        await visitor.Finds(game, "+241", "moves changed the outcome");
        Assert.Equal(["good luck 🍀", "nice one"], await visitor.Reads(game));
        var replay = await visitor.Open($"{game}?move=3");
        Assert.StartsWith("After move 3, red in column 5", replay.AttributeOf("#earlier [role=img]", "aria-label"));

        await yellow.LogIn().Is(303);
        Assert.Equal("playing", await yellow.StatusOf(await yellow.Rematch(game)));
    }

    [Fact]
    public async Task A_guests_cookie_still_holds_their_seats()
    {
        const string withDrawOffer = "/games/u4ub8eg3ma4m";
        const string withComputer = "/games/rgs25rks5dwy";
        await using var site = await Open("0008.sql");
        using var guest = new Client(site);
        using var seeker = new Client(site, "yellow");
        await seeker.LogIn().Is(303);
        guest.Cookies.Add(site.Url, new Cookie("games", File.ReadAllText(Saved("0008.cookie")).Trim()));

        var running = await guest.Export(withDrawOffer);
        Assert.InRange(running.ClockMs![0], 590_000, 600_000);
        await guest.Post($"{withDrawOffer}/draw").Is(204);
        var drawn = await guest.Export(withDrawOffer);
        Assert.Equal("agreed", drawn.Reason);

        await guest.Drop(withComputer, 0);
        Assert.Equal("/games/2b7dmi6ibema", await guest.Create("/games/match?clock=1+0"));
    }

    [Fact]
    public async Task Rounds_of_Snake_replay()
    {
        const string finished = "/snake/t55dq7pfnkwd";
        await using var site = await Open("0008.sql");
        using var visitor = new Client(site);

        var round = await visitor.Export(finished, tick: 11);
        int[][] body =
        [
            [14, 7],
            [13, 7],
            [12, 7],
            [11, 7],
        ];
        Assert.Equivalent(new ExportedSnake("Zoë", Alive: true, Score: 1, "right", body), Assert.Single(round.Snakes));
        Assert.Equal(body, round.Snakes[0].Body);
        var replay = await visitor.Get($"{finished}/replay?tick=0").Is(200);
        Assert.Contains("<svg", replay.Body.Replace("\\u003C", "<"));

        var running = await visitor.Export("/snake/9wa2y6eymswa");
        Assert.Equal("playing", running.Status);
        Assert.Equal(3, running.Snakes.Length);
    }

    internal static string Saved(string name) => Path.Combine(Repository.Root, "Tests", "Db", "Saved", name);

    static Task<Site> Open(string sqlFile)
    {
        void Fill(string dataFolder)
        {
            var file = Path.Combine(dataFolder, "games.db");
            using var db = new SqliteConnection($"Data Source={file};Pooling=false;Foreign Keys=false");
            db.Execute(File.ReadAllText(Saved(sqlFile)));
        }

        return Site.StartFrom(Fill, SavedAt);
    }
}
