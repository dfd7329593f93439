namespace Games.Tests.Cluster;

/// <summary>One node, in the test's process so that its clock can be pushed.</summary>
[Trait("Category", "Storage")]
public class OutageTests
{
    [Fact]
    public async Task While_NATS_is_out_nobody_counts_as_gone_and_a_round_that_was_started_runs_once_it_is_back()
    {
        Rig.IsNeeded();
        using var folder = new TempFolder();
        var port = Ports.Free();
        await using var site = await Site.Start("--Nats:Url", $"nats://wrong@127.0.0.1:{port}");
        using var match = await Duel.Start(site, "44", "/games?clock=10+0");
        var snake = await match.Red.Create("/snake?mode=solo");
        using var stream = await match.Red.Watch(snake);
        (await match.Red.Post($"{snake}/start")).Is(204);

        await site.Pass(60);
        await Wait.Until(() => !site.Get<Games.Infrastructure.Streams.Presence>().HasLeft("anyone"));
        (await match.Red.Post($"{match.Path}/claim")).IsRefused(409, "not been gone");

        using (var refusing = new ChildProcess(folder.Path, [Repository.Nats!, "--addr", "127.0.0.1", "--port", $"{port}", "--auth", "right"]))
        {
            await refusing.Prints("Server is ready");
            await site.Get<Games.Infrastructure.Messaging.NatsMessaging>().LogWhyNotConnected();
            Assert.Contains(site.Logs, line => line.Contains("Authorization Violation"));
        }
        using (var plain = new ChildProcess(folder.Path, [Repository.Nats!, "--addr", "127.0.0.1", "--port", $"{port}"]))
        {
            await Wait.Until(async () => (await match.Red.Get("/readyz")).Is(503).Body.Contains("\"messagingUp\":true"));
        }
        using var whole = new ChildProcess(folder.Path, [Repository.Nats!, "--addr", "127.0.0.1", "--port", $"{port}", "--jetstream", "--store_dir", "."]);
        await stream.Sees("<h1>Score");
        (await match.Red.Get("/readyz")).Is(200);
        Assert.DoesNotContain(site.Logs, line => line.Contains("wrong@"));
    }
}
