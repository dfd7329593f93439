namespace Games.Tests.Cluster;

public partial class NodeTests
{
    [Fact]
    public async Task A_tournament_on_two_nodes_seats_nobody_twice_and_counts_each_result_once_through_kill_9()
    {
        await using var rig = await Rig.Start();
        using var club = await Club.Gather(rig.Nodes[0], players: 10);
        await club.Start();
        var results = 0;

        await Wait.Until(
            async () =>
            {
                var unfinished = (await club.Export()).Unfinished;
                Assert.Distinct(unfinished.SelectMany(game => game.Players));
                foreach (var game in unfinished)
                {
                    await club.Win(game with { Url = rig.At(results, game.Url) }, game.Players[0]);
                    results++;
                    if (results == 12)
                    {
                        await rig.Nodes[1].Process.Kill();
                        await rig.StartNode(1);
                    }
                }
                return results >= 30;
            },
            patience: Wait.Patience * 2
        );

        var export = await club.Export();
        Assert.Equal(2 * results, export.Standings.Sum(row => row.Games));
        Assert.Equal(export.Games.Sum(game => game.Points?.Sum() ?? 0), export.Standings.Sum(row => row.Points));
    }
}
