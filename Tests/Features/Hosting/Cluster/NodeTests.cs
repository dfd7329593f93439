using System.Diagnostics;

namespace Games.Tests.Cluster;

[Trait("Category", "Storage")]
[Collection(typeof(Soak.Soak))]
public partial class NodeTests
{
    [Fact]
    public async Task A_game_is_played_through_both_nodes_up_to_its_one_rematch()
    {
        await using var rig = await Rig.Start();
        using var match = await Duel.StartRated(rig.Nodes[0], terms: "listed=true");
        var (red, yellow, game) = match;
        using var lobby = await yellow.Watch(rig.At(1, "/lobby"));
        using var far = await yellow.Watch(rig.At(1, game));
        await lobby.Shows($"#running-{match.Id}");

        // Each node's copy is stale by the time that it gets its next move.
        foreach (var (ply, move) in Duel.RedWins.Index())
        {
            var player = ply % 2 == 0 ? red : yellow;
            await player.Drop(rig.At(ply, game), move - '1');
        }
        await far.Sees("red won");

        var rematches = await Task.WhenAll(red.Rematch(rig.At(0, game)), yellow.Rematch(rig.At(1, game)));
        Assert.Equal("playing", await red.StatusOf(Assert.Single(rematches.Distinct())));
    }

    [Fact]
    public async Task A_lobby_on_one_node_follows_what_its_viewer_does_on_both()
    {
        await using var rig = await Rig.Start();
        using var red = new Client(rig.Nodes[0], "red");
        await red.Register();
        using var lobby = await red.Watch(rig.At(1, "/lobby"));

        for (var number = 0; number < 6; number++)
        {
            await red.Say(rig.At(number, "/lobby"), $"m{number}");
        }

        await lobby.Shows("chat-message > p", "m5");
        Assert.Equal(["ready", "m0", "m1", "m2", "m3", "m4", "m5"], lobby.Messages);

        await red.Post(rig.At(0, "/logout"));
        await lobby.Ended.WaitAsync(Wait.Patience);
    }

    [Fact]
    public async Task Seekers_on_both_nodes_are_each_paired_once()
    {
        await using var rig = await Rig.Start();
        var seekers = Enumerable.Range(0, 60).Select(number => new Client(rig.Nodes[number % 2])).ToList();

        var games = await Task.WhenAll(seekers.Select(seeker => seeker.Create("/games/match")));

        Assert.All(games.CountBy(path => path), paired => Assert.Equal(2, paired.Value));
        seekers.ForEach(seeker => seeker.Dispose());
    }

    [Fact]
    public async Task A_game_goes_on_when_its_node_dies_with_the_computer_to_move()
    {
        await using var rig = await Rig.Start();
        using var red = new Client(rig.Nodes[0], "red");
        using var spectator = new Client(rig.Nodes[1]);
        var game = await red.Create("/games?computer=3");
        using var near = await red.Watch(game);
        using var watching = await spectator.Watch(game);
        await watching.Shows("#seat-0", "here");
        await red.Drop(game, 3);

        await rig.Nodes[0].Process.Kill();

        await watching.Sees("Computer 3 played");
        await watching.Shows("#seat-0", "gone");
        var export = await spectator.Export(game);
        Assert.Equal(2, export.Version);
    }

    [Fact]
    public async Task A_flag_falls_once_though_both_nodes_watch_for_it()
    {
        await using var rig = await Rig.Start();
        using var match = await Duel.StartRated(rig.Nodes[0], "44", "clock=1+0");
        using var near = await match.Red.Watch(match.Path);
        using var far = await match.Yellow.Watch(rig.At(1, match.Path));

        // Red has thought for nearly a minute.
        rig.Query<int>(
            """
            update turn_games set turn_since = turn_since - 59000, due_at = due_at - 59000;
            update games set revision = revision + 1
            """
        );

        await near.Sees("You ran out of time");
        await far.Sees("red ran out of time");
        Assert.Equal([1, 1], rig.Query<int>("select games from ratings"));
    }

    [Fact]
    public async Task A_node_is_not_ready_without_NATS_or_PostgreSQL()
    {
        await using var rig = await Rig.Start();
        using var balancer = new Client(rig.Nodes[1]);

        foreach (var server in rig.Nats)
        {
            await server.Kill();
        }

        await Wait.Until(async () => await balancer.Get("/readyz").Status() == 503);

        await rig.StartNats(0);
        await Wait.Until(async () => await balancer.Get("/readyz").Status() == 200);

        await rig.Postgres.Crash();
        var health = await balancer.Get("/readyz").Is(503);
        Assert.Equal("postgres", (string?)health.Json["database"]);
    }

    [Theory]
    [InlineData("KILL")]
    [InlineData("TERM")]
    [InlineData("STOP")]
    public async Task A_round_of_Snake_steered_through_one_node_outlives_the_other_that_runs_it(string signal)
    {
        await using var rig = await Rig.Start();
        var owner = rig.Nodes[0].Process;
        using var green = new Client(rig.Nodes[1], "green");
        var game = await green.Create("/snake?mode=solo&grid=large&speed=slow");
        using var stream = await green.Watch(game);
        await Wait.Until(async () =>
        {
            var start = await green.Post(rig.At(0, $"{game}/start"));
            return start.Status == 204 && Stored(rig, game).Epoch == 1;
        });
        await stream.Shows("#arena.odd");
        await green.Post($"{game}/turn?dir=up").Is(204);
        await stream.Shows("#arena .Up");
        await green.Post($"{game}/turn?dir=right").Is(204);
        await Wait.Until(() => Stored(rig, game).Turns.Contains('r'));
        var saved = Stored(rig, game).Turns;

        var down = Stopwatch.StartNew();
        await ChildProcess.Signal(owner.Id, signal);
        if (signal == "STOP")
        {
            await green.Post($"{game}/leave").IsRefused(409, "paused");
        }

        await Wait.Until(() => Stored(rig, game).Epoch == 2);
        await stream.Shows("[role=timer]");
        await stream.Shows("#announcement h1", "Score");
        Soak.Soak.Note($"After SIG{signal}, the round went on in {down.Elapsed.TotalSeconds:0.0} s");

        await green.Post($"{game}/leave").Is(204);
        await stream.Sees("You left");
        var end = Stored(rig, game);
        Assert.StartsWith(saved, end.Turns);
        if (signal == "STOP")
        {
            await ChildProcess.Signal(owner.Id, "CONT");
            // A clean stop saves whatever the node believes that it runs.
            await ChildProcess.Signal(owner.Id, "TERM");
            await owner.ExitCode();
            Assert.Equal(end, Stored(rig, game));
        }
    }

    static (long Epoch, string Turns, long Revision) Stored(Rig rig, string game)
    {
        const string sql = "select epoch, turns, revision from snake_games join games using (id) where id = @id";
        return rig.Query<(long, string, long)>(sql, new { id = game.Id() }).Single();
    }
}
