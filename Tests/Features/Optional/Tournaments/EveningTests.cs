namespace Games.Tests.Browser;

/// <summary>
/// A club's evening of twenty: an organiser and a projector, two phones and eighteen scripts, of whom one comes late
/// and one leaves. The server is killed in the middle.
/// </summary>
[Trait("Category", "Slow")]
public sealed class EveningTests : IAsyncDisposable
{
    const string Leaver = "p1";

    // It plays on whatever page the tournament has led to, once that is live. Before its scripts have run, each tap would
    // post the plain form, and a late one would end on the page of its refusal.
    const string PhonePlaysByItself = """
        setInterval(() => {
          if (!document.querySelector("live-stream[live]")) return;
          const columns = [...document.querySelectorAll("#game.own-turn .column")];
          columns.find((column) => column.querySelector(":scope > :empty"))?.click();
        }, 300);
        """;

    readonly ServerProcess server = new();
    readonly Random random = new(1);

    [Theory(Timeout = TimeLimits.SlowMs)]
    [InlineData("Connect 4", 30)]
    [InlineData("Snake", 6)]
    public async Task The_standings_agree_with_a_count_from_the_games(string game, int gamesToPlay)
    {
        await server.Run();
        await using var organiser = await Person.Arrive(server, "organiser", "/tournaments");
        await organiser.Page.ClickAsync($".tabs >> text={game}");
        await organiser.Page.CheckAsync("[name=format][value=arena]");
        var path = await organiser.StartGame();
        await using var projector = await Person.Arrive(
            server,
            "projector",
            $"{path}/screen",
            new()
            {
                ViewportSize = new() { Width = 1920, Height = 1080 },
            }
        );
        await using var ana = await JoinByPhone("Ana", path);
        await using var zoe = await JoinByPhone("Zoë", path);
        using var club = new Club(server, new Client(server), path);
        await club.AddPlayers(17);
        await projector.Sees("19 joined");

        await organiser.Presses("Start");
        await ana.Find("#board").IsShown();
        await projector.Find("#leading-games figure").First.IsShown();
        await club.AddPlayers(1);
        await PlayUntil(club, finished: gamesToPlay / 3);
        club.Leave(Leaver);

        // A kill while her phone is between two pages would leave it on the browser's own error page.
        await PlayUntil(club, export => export.Unfinished.Any(running => IsAt(ana, running.Url)));
        await ana.Page.IsLive();
        await server.Process.Kill();
        await server.Run();
        await club.Reconnect(name => name != Leaver);
        await PlayUntil(club, finished: gamesToPlay);
        await PlayUntil(club, export => export.Standings.All(row => row.Games > 0));
        await organiser.Presses("End it");
        await organiser.Presses("Yes, end it");

        await projector.Find(".podium li").Number(3);
        var end = await club.Export();
        var counted = await CountPoints(club, end);
        Assert.Equal(20, end.Standings.Length);
        Assert.All(end.Standings, row => Assert.Equal(counted.GetValueOrDefault(row.Name), row.Points));
        await projector.Find(".podium bdi").SayExactly(end.Standings.Take(3).Select(row => row.Name));
        await PlayUntil(club, finished: end.Games.Length);
        await ana.Find("#own-status").Says("You came");
    }

    public ValueTask DisposeAsync()
    {
        server.Dispose();
        return default;
    }

    async Task<Person> JoinByPhone(string name, string path)
    {
        var phone = await Person.Arrive(server, name, path, Person.Phone(375, 553));
        await phone.Context.AddInitScriptAsync(PhonePlaysByItself);
        await phone.Page.FillAsync("#nickname", name);
        await phone.Presses("Join");
        await phone.Sees("You are in");
        return phone;
    }

    static bool IsAt(Person person, string path) => new Uri(person.Page.Url).AbsolutePath == path;

    Task PlayUntil(Club club, int finished) =>
        PlayUntil(club, export => export.Games.Length - export.Unfinished.Length >= finished);

    Task PlayUntil(Club club, Func<ClubExport, bool> isEnough) =>
        Wait.Until(async () => isEnough(await PlayOn(club)), patience: Wait.Patience * 4);

    /// <summary>Each script that has a game moves, or turns, once.</summary>
    async Task<ClubExport> PlayOn(Club club)
    {
        var export = await club.Export();
        string[] directions = ["up", "down", "left", "right"];
        foreach (var game in export.Unfinished)
        {
            foreach (var name in game.Players.Where(club.Players.ContainsKey))
            {
                var isSnake = game.Url.StartsWith("/snake", StringComparison.Ordinal);
                var command = isSnake ? $"turn?dir={directions[random.Next(4)]}" : $"drop?col={random.Next(7)}";
                await club.Players[name].Post($"{game.Url}/{command}");
            }
        }
        return export;
    }

    /// <summary>By the rules as the manual gives them, from each game's own export.</summary>
    static async Task<Dictionary<string, int>> CountPoints(Club club, ClubExport end)
    {
        Dictionary<string, int> points = [];
        Dictionary<string, int> streaks = [];
        foreach (var game in end.Games.Where(game => game.Points is not null))
        {
            var record = await club.Organiser.Export(game.Url);
            var ticksLived = await TicksLived(club.Organiser, game.Url, record);
            foreach (var (seat, name) in game.Players.Index())
            {
                var factor = streaks.GetValueOrDefault(name) >= 2 ? 2 : 1;
                var forResult = record.Winner is null ? 1 : 2 * Convert.ToInt32(record.Winner == seat);
                var earned = ticksLived is null
                    ? factor * forResult
                    : ticksLived.Count(other => other < ticksLived[seat]);
                points[name] = points.GetValueOrDefault(name) + earned;
                streaks[name] = record.Winner == seat ? streaks.GetValueOrDefault(name) + 1 : 0;
            }
        }
        return points;
    }

    static async Task<int[]?> TicksLived(Client reader, string game, Export record)
    {
        if (record.Snakes is null)
        {
            return null;
        }

        var lived = new int[record.Snakes.Length];
        for (var tick = 0; tick <= record.Tick; tick++)
        {
            var board = await reader.Export(game, tick);
            lived = [.. lived.Zip(board.Snakes, (ticks, snake) => snake.Alive ? ticks + 1 : ticks)];
        }
        return lived;
    }
}
