using System.Net;
using Dapper;
using Games.Db;

namespace Games.Tests.Db;

/// <summary>
/// <c>Saved/*.sql</c> are databases as earlier versions wrote them. Never change one, or what is expected of it here:
/// every later version must open them whole.
/// </summary>
public class SavedDatabaseTests
{
    // The site's clock is set to this, so that the saved sessions and keys never expire.
    static readonly DateTimeOffset SavedAt = DateTimeOffset.FromUnixTimeMilliseconds(1798165616764);

    [Fact]
    public async Task A_database_with_every_kind_of_row_has_its_games_replays_ratings_chat_and_logins()
    {
        await using var site = await Site.StartFrom(Saved("0008.sql"), SavedAt);
        using Client zoe = new(site, "Zoë"), yellow = new(site, "yellow"), visitor = new(site), guest = new(site);
        (await zoe.LogIn()).Is(303);
        (await yellow.LogIn()).Is(303);
        (await visitor.LogIn("banned")).Is(403);
        (await visitor.LogIn("deleted")).Is(400);
        guest.Cookies.Add(site.Url, new Cookie("games", File.ReadAllText(Saved("0008.cookie")).Trim()));

        Assert.Equal(
            """{"id":"299yyp2v6nwu","status":"finished","version":7,"moves":"4455667","players":[{"name":"Zo\u00EB"},{"name":"yellow"}],"winner":0,"reason":"four","clockMs":[185991,183994]}""",
            (await visitor.Export("/games/299yyp2v6nwu")).ToJsonString());
        await Shows(visitor, "/games/299yyp2v6nwu?move=3", "After move 3, red in column 5", "+241", "moves changed the outcome");
        Assert.Equal(["good luck 🍀", "nice one"], await visitor.Reads("/games/299yyp2v6nwu"));
        Assert.Equal("playing", (string?)(await zoe.Export((await yellow.Post("/games/299yyp2v6nwu/rematch")).Location))["status"]);
        await Shows(visitor, "/players/zoë", "1741", "<dt>Wins</dt><dd>2</dd>", "Deleted player", "Aborted", "small grid, slow speed");
        Assert.Equal(["hello, lobby"], await site.Get<Database>().Read(db => db.Query<string>("select text from chat_messages where room = 'lobby'").ToList()));

        // The guest's cookie still holds their seats: in a timed game with an offer open, and against the computer.
        Assert.InRange((long)(await guest.Export("/games/u4ub8eg3ma4m"))["clockMs"]![0]!, 590_000, 600_000);
        (await guest.Post("/games/u4ub8eg3ma4m/draw")).Is(204);
        Assert.Equal("agreed", (string?)(await guest.Export("/games/u4ub8eg3ma4m"))["reason"]);
        await guest.Drop("/games/rgs25rks5dwy", 0);
        Assert.Equal("/games/2b7dmi6ibema", await guest.Create("/games/match?clock=1+0"));

        Assert.Equal("""[{"name":"Zo\u00EB","alive":true,"score":1,"heading":"right","body":[[14,7],[13,7],[12,7],[11,7]]}]""", (await visitor.Export("/snake/t55dq7pfnkwd", "?tick=11"))["snakes"]!.ToJsonString());
        Assert.Contains("<svg", (await visitor.Get("/snake/t55dq7pfnkwd/replay?tick=0")).Is(200).Body.Replace("\\u003C", "<"));
        Assert.Equal(("playing", 3), await visitor.Export("/snake/9wa2y6eymswa") is var round ? ((string?)round["status"], round["snakes"]!.AsArray().Count) : default);
    }

    [Fact]
    public async Task Games_from_before_there_were_ratings_are_listed_and_counted()
    {
        await using var site = await Site.StartFrom(Saved("0005.sql"), SavedAt);
        using var zoe = new Client(site, "Zoë");
        (await zoe.LogIn()).Is(303);
        await Shows(zoe, "/players/zoë", "<dt>Wins</dt><dd>1</dd>", "/games/6avbmz4u8kan");
        await Shows(zoe, "/", "own-6avbmz4u8kan", "own-epnxau44f49e");
        await zoe.Drop("/games/epnxau44f49e", 0);
    }

    static async Task Shows(Client client, string path, params string[] texts)
    {
        var page = (await client.Get(path)).Is(200).Text;
        Assert.All(texts, text => Assert.Contains(text, page));
    }

    static string Saved(string name) => Path.Combine(Repository.Root, "Tests", "Db", "Saved", name);
}
