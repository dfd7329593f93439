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
    public async Task Nothing_acknowledged_is_lost_through_kill_9_at_random_moments()
    {
        using var server = await ServerProcess.Start();
        using var done = new CancellationTokenSource();
        var (random, kills) = (new Random(7), Soak.Size(50, 3));
        var accounts = Enumerable.Range(0, 12).Select(number => new Client(server, $"player{number}")).ToList();
        await Task.WhenAll(accounts.Select(account => account.Register()));
        var players = Task.WhenAll(accounts.Chunk(2).Select((pair, seed) => Task.Run(() => Play(pair[0], pair[1], new Random(seed), done.Token))));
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
        using (var stream = await green.Watch(snake)) await stream.Sees("You hit the wall");
        await Wait.Until(async () => !(await green.Get(computer)).Text.Contains("Computer 4’s turn"));
        await server.Process.Kill();

        using var db = Open(server);
        Assert.Equal("finished", db.ExecuteScalar<string>("select status from games where kind = 'snake'"));
        var stored = db.Query<(string Id, string Moves, string Status)>("select g.id, c.moves, g.status from games g join connect4_games c on c.id = g.id").ToDictionary(game => game.Id);
        Assert.Equal("ok", db.ExecuteScalar<string>("pragma integrity_check"));
        Assert.All(moves, game => Assert.Equal((game.Value, "finished"), (stored[game.Key].Moves, stored[game.Key].Status)));
        Assert.Equal(messages.Order(), db.Query<string>("select text from chat_messages").Order());
        Assert.NotEmpty(messages);
        Assert.Equal(2 * moves.Count, db.ExecuteScalar<int>("select count(*) from rating_changes"));
        Assert.Equal(0, db.ExecuteScalar<int>("select count(*) from ratings r where round(points) <> 1500 + (select sum(change) from rating_changes where player_id = r.player_id)"));
        Soak.Note($"{kills} kills: {moves.Count} games, {moves.Values.Sum(game => game.Length)} moves and {messages.Count} messages, all kept");
    }

    [Theory]
    [InlineData("locked")]
    [InlineData("full")]
    public async Task While_storage_fails_commands_are_refused_no_screen_shows_them_and_then_play_goes_on(string fault)
    {
        Assert.SkipWhen(fault == "full" && !File.Exists("/usr/bin/prlimit"), "This test fills the disk with Linux's prlimit.");
        using var server = await ServerProcess.Start();
        using var match = await Duel.Start(server, "4");
        using var red = await match.Red.Watch(match.Path);
        await red.Sees("played column 4");
        using var other = Open(server);
        async Task SetBroken(bool broken)
        {
            if (fault == "locked") other.Execute(broken ? "begin immediate" : "rollback transaction");
            else
            {
                // No file of the server's can grow, as on a full disk.
                using var limit = new ChildProcess(".", ["/usr/bin/prlimit", "--pid", $"{server.Process.Id}", broken ? "--fsize=1:" : "--fsize=unlimited:"]);
                Assert.Equal(0, await limit.ExitCode());
            }
        }

        await SetBroken(true);
        var refused = await Task.WhenAll(match.Yellow.Post($"{match.Path}/drop?col=0"), match.Yellow.Post($"{match.Path}/chat?chatMsg=lost"), match.Yellow.Post("/games"));
        Assert.All(refused, answer => answer.IsRefused(503, "nothing was changed"));
        Assert.Contains("played column 4", (await match.Red.Get(match.Path)).Is(200).Body);

        await SetBroken(false);
        await match.Play("7");
        await red.Sees("played column 7");
        Assert.DoesNotContain(red.Events, data => data.Contains("played column 1") || data.Contains("lost"));
        Assert.Equal(("47", "ok"), (await match.Moves(), other.ExecuteScalar<string>("pragma integrity_check")));
    }

    static SqliteConnection Open(ServerProcess server)
    {
        var db = new SqliteConnection($"Data Source={Path.Combine(server.Folder, "data", "games.db")};Pooling=false");
        db.Open();
        return db;
    }

    /// <summary>Plays whole rated games, on the clock. A command whose answer is lost is sent again, as a page would.</summary>
    async Task Play(Client first, Client second, Random random, CancellationToken done)
    {
        using Client red = first, yellow = second;
        async Task<Answer> Send(Client client, HttpMethod method, string path)
        {
            Answer? answer = null;
            await Wait.Until(async () =>
            {
                var sending = client.Send(method, path);
                await ((Task)sending).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
                return (answer = sending.IsCompletedSuccessfully ? await sending : null) is not null;
            });
            Interlocked.Increment(ref acknowledged);
            return answer!;
        }

        for (var number = 0; !done.IsCancellationRequested; number++)
        {
            var game = (await Send(red, HttpMethod.Post, $"/games?rated=true&clock=1+0&requestId={number}")).Location;
            (await Send(yellow, HttpMethod.Post, $"{game}/join")).Is(204);
            var played = "";
            for (var board = new Games.Connect4.Board(); board.HasEmptyCell && !board.HasFour;)
            {
                var column = random.GetItems([.. Enumerable.Range(0, 7).Where(free => !board.IsFull(free))], 1)[0];
                var drop = await Send(board.Turn == 0 ? red : yellow, HttpMethod.Post, $"{game}/drop?col={column}&version={played.Length}");
                if (drop.Status != 204) drop.IsRefused(409, "version");
                (board, played) = (board.With(column), $"{played}{column + 1}");
                if (random.Next(4) > 0) continue;

                var text = $"{game}.{played.Length}";
                (await Send(red, HttpMethod.Post, $"{game}/chat?chatMsg={text}&chatId={played.Length}")).Is(204);
                messages.Add(text);
            }
            moves[game[^12..]] = played;
        }
    }
}
