using System.Diagnostics;

namespace Games.Tests.Cluster;

[Trait("Category", "Storage")]
[Collection(typeof(Soak.Soak))]
public class NodeTests
{
    [Fact]
    public async Task What_happens_on_one_node_shows_on_the_other_and_happens_once()
    {
        await using var rig = await Rig.Start();
        using var match = await Duel.StartRated(rig.Nodes[0], terms: "listed=true");
        var (red, yellow, game) = match;
        using var lobby = await yellow.Watch(rig.At(1, "/lobby"));
        using var far = await yellow.Watch(rig.At(1, game));
        await lobby.Sees($"running-{game[^12..]}");

        // Each node's copy is stale by the time that it gets its next move.
        foreach (var (ply, move) in Duel.RedWins.Index()) await (ply % 2 == 0 ? red : yellow).Drop(rig.At(ply, game), move - '1');
        await far.Sees("red won");
        var rematches = await Task.WhenAll(red.Post(rig.At(0, $"{game}/rematch")), yellow.Post(rig.At(1, $"{game}/rematch")));
        Assert.Equal("playing", (string?)(await red.Export(Assert.Single(rematches.Select(answer => answer.Location).Distinct())))["status"]);

        for (var number = 0; number < 6; number++) await red.Say(rig.At(number, "/lobby"), $"{number}");
        await lobby.Sees(">5</p>");
        Assert.Equal(["ready", "0", "1", "2", "3", "4", "5"], lobby.Messages);

        var seekers = Enumerable.Range(0, 60).Select(number => new Client(rig.Nodes[number % 2])).ToList();
        Assert.All((await Task.WhenAll(seekers.Select(seeker => seeker.Create("/games/match")))).CountBy(path => path), paired => Assert.Equal(2, paired.Value));
        seekers.ForEach(seeker => seeker.Dispose());

        await yellow.Post(rig.At(0, "/logout"));
        await far.Ended.WaitAsync(Wait.Patience);

        // The node dies with the computer to move, and with red's stream on it.
        using var spectator = new Client(rig.Nodes[1]);
        var solo = await red.Create("/games?computer=3");
        using EventStream near = await red.Watch(solo), watching = await spectator.Watch(solo);
        await watching.Sees("here</span>");
        await red.Drop(solo, 3);
        await rig.Nodes[0].Process.Kill();
        await watching.Sees("Computer 3 played");
        await watching.Sees("gone</span>");
        Assert.Equal(2, (int)(await spectator.Export(solo))["version"]!);

        foreach (var server in rig.Nats) await server.Kill();
        await Wait.Until(async () => (await spectator.Get("/readyz")).Status == 503);
        await rig.StartNats(0);
        await Wait.Until(async () => (await spectator.Get("/readyz")).Status == 200);
        await rig.Postgres.Crash();
        Assert.Contains("\"database\":\"postgres\"", (await spectator.Get("/readyz")).Is(503).Body);
    }

    [Fact]
    public async Task A_round_of_Snake_is_steered_through_any_node_and_outlives_the_one_that_runs_it()
    {
        await using var rig = await Rig.Start();
        var owner = 0;
        foreach (var signal in (string[])["KILL", "TERM", "STOP"])
        {
            using var green = new Client(rig.Nodes[1 - owner], "green");
            var game = await green.Create("/snake?mode=solo&grid=large&speed=slow");
            using var stream = await green.Watch(game);
            await Wait.Until(async () => (await green.Post(rig.At(owner, $"{game}/start"))).Status == 204 && Stored(rig, game).Epoch == 1);
            await stream.Sees("<svg id=\"arena\" class=\"odd\"");
            (await green.Post($"{game}/turn?dir=up")).Is(204);
            await stream.Sees("class=\"Up\"");
            (await green.Post($"{game}/turn?dir=right")).Is(204);
            await Wait.Until(() => Stored(rig, game).Turns.Contains('r'));

            var (saved, down) = (Stored(rig, game).Turns, Stopwatch.StartNew());
            await ChildProcess.Signal(rig.Nodes[owner].Process.Id, signal);
            if (signal == "STOP") (await green.Post($"{game}/leave")).IsRefused(409, "paused");
            await Wait.Until(() => Stored(rig, game).Epoch == 2);
            await stream.Sees("role=\"timer\"");
            await stream.Sees("<h1>Score");
            Soak.Soak.Note($"After SIG{signal}, the round went on in {down.Elapsed.TotalSeconds:0.0} s");

            (await green.Post($"{game}/leave")).Is(204);
            await stream.Sees("You left");
            var end = Stored(rig, game);
            Assert.StartsWith(saved, end.Turns);
            if (signal == "STOP")
            {
                await ChildProcess.Signal(rig.Nodes[owner].Process.Id, "CONT");
                // A clean stop saves whatever the node believes that it runs.
                await ChildProcess.Signal(rig.Nodes[owner].Process.Id, "TERM");
                await rig.Nodes[owner].Process.ExitCode();
                Assert.Equal(end, Stored(rig, game));
                return;
            }
            await rig.StartNode(owner);
            owner = 1 - owner;
        }
    }

    static (long Epoch, string Turns, long Revision) Stored(Rig rig, string game) =>
        rig.Query<(long, string, long)>("select s.epoch, s.turns, g.revision from snake_games s join games g on g.id = s.id where s.id = @id", new { id = game[^12..] }).Single();
}
