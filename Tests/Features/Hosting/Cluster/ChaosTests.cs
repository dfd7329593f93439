namespace Games.Tests.Cluster;

[Trait("Category", "Storage")]
[Collection(typeof(Soak.Soak))]
public class ChaosTests
{
    [Fact]
    public async Task Nothing_acknowledged_is_lost_or_doubled_while_every_part_of_the_cluster_fails_in_turn()
    {
        await using var rig = await Rig.Start();
        using var done = new CancellationTokenSource();
        var history = new History();
        var pairs = Enumerable.Range(0, 4).Select(seed => new Pair(rig, history, seed)).ToList();
        var snake = Task.Run(() => pairs[0].PlaySnake(done.Token));
        var connect4 = pairs.Skip(1).Select(pair => Task.Run(() => pair.PlayConnect4(done.Token)));
        var playing = Task.WhenAll([snake, .. connect4]);
        async Task GoesOn(int moves = 40)
        {
            var enough = history.Moves.Count + moves;
            await Wait.Until(
                () => Task.FromResult(history.Moves.Count >= enough || playing.IsCompleted),
                patience: Wait.Patience * 2
            );
        }

        try
        {
            await GoesOn(100);
            await rig.Nodes[0].Process.Kill();
            await GoesOn();
            await rig.StartNode(0);
            await GoesOn();

            await ChildProcess.Signal(rig.Nodes[1].Process.Id, "STOP");
            await GoesOn(12);
            await ChildProcess.Signal(rig.Nodes[1].Process.Id, "CONT");
            await GoesOn();

            await rig.Nats[0].Kill();
            await GoesOn();
            await rig.Postgres.Crash();
            await rig.Postgres.Start();
            await GoesOn(100);
        }
        finally
        {
            await done.CancelAsync();
        }
        await playing.WaitAsync(Wait.Patience * 3);
        await history.Check(rig);
        Soak.Soak.Note(
            $"{history.Viewers.Count} games, {history.Moves.Count} moves, {history.Messages.Count} messages"
        );
    }
}
