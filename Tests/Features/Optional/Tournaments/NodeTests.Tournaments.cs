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

    [Theory]
    [InlineData("rounds", 15)]
    [InlineData("knockout", 10)]
    public async Task Rounds_on_two_nodes_play_each_game_once_through_kill_9(string format, int games)
    {
        await using var rig = await Rig.Start();
        using var club = await Club.Gather(rig.Nodes[0], players: 6, $"format={format}");
        await club.Start();
        var results = 0;

        await Wait.Until(
            async () =>
            {
                var export = await club.Export();
                foreach (var game in export.Unfinished)
                {
                    await club.Win(game with { Url = rig.At(results, game.Url) }, game.Players.Min()!);
                    results++;
                    if (results == 3)
                    {
                        await rig.Nodes[1].Process.Kill();
                        await rig.StartNode(1);
                    }
                }
                return export.Status == "finished";
            },
            patience: Wait.Patience * 2
        );

        var end = await club.Export();
        Assert.Equal(games, end.Games.Length);
        Assert.Equal(2 * games, end.Standings.Sum(row => row.Points));
        Assert.Equal("p1", end.Standings[0].Name);
    }
}
