namespace Games.Tests.Cluster;

/// <summary>One node whose NATS is not there, in the test's process so that its clock can be moved.</summary>
[Trait("Category", "Storage")]
public sealed class OutageTests : IDisposable
{
    readonly TempFolder folder = new();
    readonly int port = Ports.Free();

    public OutageTests() => Rig.IsNeeded();

    [Fact]
    public async Task While_NATS_is_out_nobody_counts_as_gone()
    {
        await using var site = await StartNode();
        using var match = await Duel.Start(site, "44", "/games?clock=10+0");

        await site.Pass(60);

        await site.RunUntil(() => !site.Get<Presence>().HasLeft("anyone"));
        await match.Red.Post($"{match.Path}/claim").IsRefused(409, "not been gone");
    }

    [Fact]
    public async Task Nobody_can_be_claimed_from_while_another_node_has_lost_NATS()
    {
        using var nats = StartNats("--jetstream", "--store_dir", ".");
        await nats.Prints("Server is ready");
        await using var site = await Site.Start("--Nats:Url", $"nats://127.0.0.1:{port}");
        using var match = await Duel.Start(site, "44", "/games?clock=10+0");
        await site.Pass(60);
        await site.RunUntil(() => site.Get<Presence>().HasLeft("anyone"));

        await using var cutOff = await Site.Start([
            .. site.Flags[2..4],
            "--Nats:Url",
            $"nats://127.0.0.1:{Ports.Free()}",
        ]);

        await site.RunUntil(() => !site.Get<Presence>().HasLeft("anyone"));
        await match.Red.Post($"{match.Path}/claim").IsRefused(409, "not been gone");
    }

    [Fact]
    public async Task A_refused_login_to_NATS_is_logged_without_the_secret()
    {
        using var refusing = StartNats("--auth", "right");
        await refusing.Prints("Server is ready");

        await using var site = await StartNode();

        await Wait.Until(() => site.Logs.Any(line => line.Contains("Authorization Violation")));
        Assert.DoesNotContain(site.Logs, line => line.Contains("wrong@"));
    }

    [Fact]
    public async Task A_round_that_was_started_in_an_outage_runs_once_JetStream_is_there()
    {
        await using var site = await StartNode();
        using var green = new Client(site, "green");
        var snake = await green.Create("/snake?mode=solo");
        using var stream = await green.Watch(snake);
        await green.Post($"{snake}/start").Is(204);

        using (StartNats())
        {
            await site.RunUntil(async () =>
            {
                var health = await green.Get("/readyz").Is(503);
                return (bool)health.Json["messagingUp"]!;
            });
        }

        using var whole = StartNats("--jetstream", "--store_dir", ".");
        await site.RunUntil(stream.Shows("#announcement h1", "Score"));
        await green.Get("/readyz").Is(200);
    }

    public void Dispose() => folder.Dispose();

    Task<Site> StartNode() => Site.Start("--Nats:Url", $"nats://wrong@127.0.0.1:{port}");

    ChildProcess StartNats(params string[] flags) =>
        new(folder.Path, [Repository.Nats!, "--addr", "127.0.0.1", "--port", $"{port}", .. flags]);
}
