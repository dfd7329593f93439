using System.Collections.Concurrent;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Games.Tests.Soak;

[Collection(typeof(Soak))]
public class CrashTests
{
    readonly ConcurrentDictionary<string, string> moves = [];
    readonly ConcurrentBag<string> messages = [];
    int acknowledged;

    [Fact]
    [Trait("Category", "Slow")]
    public async Task Nothing_acknowledged_is_lost_through_kill_9_at_random_moments()
    {
        using var server = await ServerProcess.Start();
        using var done = new CancellationTokenSource();
        var random = new Random(7);
        var kills = Soak.Size(50, 3);
        var accounts = Enumerable.Range(0, 12).Select(number => new Client(server, $"player{number}")).ToList();
        await Task.WhenAll(accounts.Select(account => account.Register()));
        var pairs = accounts
            .Chunk(2)
            .Select((pair, seed) => Task.Run(() => Play(pair[0], pair[1], new Random(seed), done.Token)));
        var players = Task.WhenAll(pairs);
        using var green = new Client(server, "green");
        var snake = await green.Create("/snake?mode=solo&grid=small&speed=fast");
        await green.Post($"{snake}/start");
        var computer = await green.Create("/games?computer=4");

        for (var kill = 0; kill < kills && !players.IsCompleted; kill++)
        {
            var moment = acknowledged + random.Next(1, 400);
            await Wait.Until(() => acknowledged >= moment || players.IsCompleted);
            await green.Post($"{computer}/drop?col={kill % 7}");
            await server.Process.Kill();
            await server.Run();
        }
        await done.CancelAsync();
        await players.WaitAsync(Wait.Patience);
        using (var stream = await green.Watch(snake))
        {
            await stream.Sees("You hit the wall");
        }

        await Wait.Until(async () =>
        {
            var page = await green.Open(computer);
            return page.TextOf("#announcement h1") != "Computer 4’s turn";
        });
        await server.Process.Kill();

        using var db = Open(server);
        Assert.Equal("finished", db.ExecuteScalar<string>("select status from games where kind = 'snake'"));
        const string finished =
            "select id, replace(log, ' ', '') from games join turn_games using (id) where status = 'finished'";
        var stored = db.Query<(string Id, string Moves)>(finished).ToDictionary();
        Assert.Equal("ok", db.ExecuteScalar<string>("pragma integrity_check"));
        Assert.All(moves, game => Assert.Equal(game.Value, stored[game.Key]));
        Assert.Equal(messages.Order(), db.Query<string>("select text from chat_messages").Order());
        Assert.NotEmpty(messages);
        Assert.Equal(2 * moves.Count, db.ExecuteScalar<int>("select count(*) from rating_changes"));
        const string wrongRatings = """
            select count(*) from ratings r
            where round(points) <> 1500 + (select sum(change) from rating_changes where player_id = r.player_id)
            """;
        Assert.Equal(0, db.ExecuteScalar<int>(wrongRatings));
        var moveCount = moves.Values.Sum(game => game.Length);
        Soak.Note($"{kills} kills: {moves.Count} games, {moveCount} moves and {messages.Count} messages, all kept");
    }

    [Theory]
    [InlineData("locked")]
    [InlineData("full")]
    public async Task Commands_that_meet_failing_storage_leave_no_trace(string fault)
    {
        Assert.SkipWhen(
            fault == "full" && !File.Exists("/usr/bin/prlimit"),
            "This test fills the disk with Linux's prlimit."
        );
        using var server = await ServerProcess.Start();
        using var match = await Duel.Start(server, "4");
        using var red = await match.Red.Watch(match.Path);
        await red.Sees("played column 4");
        using var other = Open(server);
        async Task SetBroken(bool broken)
        {
            if (fault == "locked")
            {
                other.Execute(broken ? "begin immediate" : "rollback transaction");
            }
            else
            {
                // No file of the server's can grow, as on a full disk.
                using var limit = new ChildProcess(
                    ".",
                    ["/usr/bin/prlimit", "--pid", $"{server.Process.Id}", broken ? "--fsize=1:" : "--fsize=unlimited:"]
                );
                Assert.Equal(0, await limit.ExitCode());
            }
        }

        await SetBroken(true);
        var refused = await Task.WhenAll(
            match.Yellow.Post($"{match.Path}/drop?col=0"),
            match.Yellow.Post($"{match.Path}/chat?chatMsg=lost"),
            match.Yellow.Post("/games")
        );
        Assert.All(refused, answer => answer.IsRefused(503, "nothing was changed"));
        await match.Red.Finds(match.Path, "played column 4");

        await SetBroken(false);
        await match.Play("7");
        await red.Sees("played column 7");
        red.NeverSaw("played column 1");
        red.NeverSaw("lost");
        Assert.Equal("47", await match.Moves());
        Assert.Equal("ok", other.ExecuteScalar<string>("pragma integrity_check"));
    }

    static SqliteConnection Open(ServerProcess server)
    {
        var file = Path.Combine(server.Folder, "data", "games.db");
        var db = new SqliteConnection($"Data Source={file};Pooling=false");
        db.Open();
        return db;
    }

    /// <summary>
    /// Plays whole rated games, on the clock. A command whose answer is lost is sent again, as a page would.
    /// </summary>
    async Task Play(Client red, Client yellow, Random random, CancellationToken done)
    {
        for (var number = 0; !done.IsCancellationRequested; number++)
        {
            var game = await PostUntilAnswered(red, $"/games?rated=true&clock=1+0&requestId={number}").Location();
            await PostUntilAnswered(yellow, $"{game}/join").Is(204);
            var played = "";
            var board = new Games.Connect4.Board();
            while (board.HasEmptyCell && !board.HasFour)
            {
                var freeColumns = Enumerable.Range(0, 7).Where(free => !board.IsFull(free)).ToArray();
                var column = freeColumns[random.Next(freeColumns.Length)];
                var player = board.Turn == 0 ? red : yellow;
                var drop = await PostUntilAnswered(player, $"{game}/drop?col={column}&version={played.Length}");
                if (drop.Status != 204)
                {
                    drop.IsRefused(409, "has changed");
                }

                board = board.With(column);
                played += column + 1;

                if (random.Next(4) == 0)
                {
                    var text = $"{game}.{played.Length}";
                    await PostUntilAnswered(red, $"{game}/chat?chatMsg={text}&chatId={played.Length}").Is(204);
                    messages.Add(text);
                }
            }
            moves[game.Id()] = played;
        }
        red.Dispose();
        yellow.Dispose();
    }

    async Task<Answer> PostUntilAnswered(Client client, string path)
    {
        Answer? answer = null;
        await Wait.Until(async () =>
        {
            await Record.ExceptionAsync(async () => answer = await client.Post(path));
            return answer is not null;
        });
        Interlocked.Increment(ref acknowledged);
        return answer!;
    }
}
