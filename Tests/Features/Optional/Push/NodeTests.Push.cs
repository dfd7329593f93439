using Games.Tests.Features;

namespace Games.Tests.Cluster;

public partial class NodeTests
{
    [Fact]
    public async Task Two_nodes_share_one_key_and_push_each_move_once()
    {
        Rig.IsNeeded();
        using var service = await PushService.Start();
        await using var rig = await Rig.Start(service.Flags);
        using var match = await Duel.Start(rig.Nodes[0], "4");
        var phone = await service.Subscribe(match.Red);
        var keys = await Task.WhenAll(match.Red.Get(rig.At(0, "/push/key")), match.Red.Get(rig.At(1, "/push/key")));

        // Both nodes commit a move in each round, so both look at red's notices.
        for (var round = 1; round <= 3; round++)
        {
            await match.Yellow.Drop(rig.At(round, match.Path), round);
            await Wait.Until(async () => (await phone.Pushes()).Length >= round);
            await match.Red.Drop(rig.At(round + 1, match.Path), round);
        }
        await match.Red.Post($"{match.Path}/resign").Is(204);

        Assert.Equal(keys[0].Body, keys[1].Body);
        Assert.Equal(3, (await phone.Pushes()).Length);
    }
}
