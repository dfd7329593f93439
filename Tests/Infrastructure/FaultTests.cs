namespace Games.Tests.Infrastructure;

public class FaultTests
{
    public FaultTests()
    {
        Repository.NeedUnix();
        Repository.NeedNats();
    }

    [Fact]
    public async Task After_kill_9_every_acknowledged_move_is_there()
    {
        using var server = await ServerProcess.Start();
        using var match = await Duel.Start(server, "44536");
        var nats = server.NatsId;

        await server.Process.Kill();
        await Wait.Until(() => !ChildProcess.IsRunning(nats));
        await server.Run();

        await match.Play("27");
        Assert.Equal("4453627", await match.Moves());
        Assert.DoesNotContain("Made a new database", server.Process.Output);
    }

    [Fact]
    public async Task SIGTERM_stops_cleanly_with_fifty_streams_open()
    {
        using var server = await ServerProcess.Start();
        using var match = await Duel.Start(server);
        var streams = await Task.WhenAll(Enumerable.Range(0, 50).Select(_ => match.Red.Watch(match.Path, "gzip")));
        await Task.WhenAll(streams.Select(stream => stream.Sees("Your turn")));

        await ChildProcess.Signal(server.Process.Id, "TERM");

        Assert.Equal(0, await server.Process.ExitCode());
        // A stream that was cut by the shutdown timeout, and not ended by us, would throw here.
        await Task.WhenAll(streams.Select(stream => stream.Ended));
        Assert.False(ChildProcess.IsRunning(server.NatsId));
    }

    [Fact]
    public async Task A_message_that_a_hung_NATS_did_not_answer_is_not_called_unsent()
    {
        using var server = await ServerProcess.Start();
        using var red = new Client(server, "red");
        await red.Say("/lobby", "before");

        await ChildProcess.Signal(server.NatsId, "STOP");

        await red.Post("/lobby/chat?chatMsg=meanwhile").IsRefused(503, "may have been sent");
    }

    [Theory]
    [InlineData("KILL")]
    [InlineData("STOP")]
    public async Task Moves_reach_the_opponent_while_NATS_is_dead_or_hung(string signal)
    {
        using var server = await ServerProcess.Start();
        using var match = await Duel.Start(server);
        using var yellow = await match.Yellow.Watch(match.Path);
        await yellow.Sees("red’s turn");

        await match.Red.Say("/lobby", "before");
        await ChildProcess.Signal(server.NatsId, signal);
        await match.Play("1");
        await yellow.Sees("played column 1");
        await server.Process.Prints("Lost the connection to NATS");
        await match.Red.Say(match.Path, "still talking");
        await yellow.Sees("still talking");
        Assert.Equal(["before"], await match.Yellow.Reads("/"));
        await match.Play("23");
        await yellow.Sees("played column 3");

        await server.Process.Prints("nats-server stopped, and was started again");

        await Wait.Until(async () =>
        {
            var health = await match.Red.Get("/healthz");
            return (bool)health.Json["messagingUp"]!;
        });
        await match.Play("45");
        await yellow.Sees("played column 5");
        await Wait.Until(async () =>
            await match.Red.Post("/lobby/chat", new { chatMsg = "after", chatId = "once" }).Status() == 204
        );
        Assert.Equal(["before", "after"], await match.Yellow.Reads("/"));
    }
}
