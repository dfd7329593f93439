using System.Collections.Concurrent;

namespace Games.Tests.Cluster;

/// <summary>A spectator who opens a new stream on the other node when one ends, as a page does.</summary>
internal sealed class Viewer
{
    readonly ConcurrentQueue<EventStream> streams = [];
    readonly Task watching;
    bool isDone;

    public Viewer(Rig rig, string game, int node)
    {
        GameId = game.Id();
        watching = Watch(rig, game, node);
    }

    public string GameId { get; }

    string[] Messages => [.. streams.SelectMany(stream => stream.Messages)];

    /// <param name="moves">Null for Snake.</param>
    public async Task EndsOn(string? moves, List<string> messages)
    {
        var end = moves is null ? "#game.finished" : $"#game.finished [moves='{moves}']";
        await Wait.Until(() => LastGameShown()?.Has(end) == true);
        await Wait.Until(() => Messages.Length >= messages.Count);
        Assert.Equal(messages, Messages);

        isDone = true;
        foreach (var stream in streams)
        {
            stream.Dispose();
        }

        await watching.WaitAsync(Wait.Patience);
    }

    Html? LastGameShown() =>
        streams.SelectMany(stream => stream.Events).LastOrDefault(one => one.Html.Has("#game"))?.Html;

    async Task Watch(Rig rig, string game, int node)
    {
        using var client = new Client(rig.Nodes[0]);

        async Task WatchUntilCut()
        {
            var url = rig.At(node, $"{game}/events");
            var stream = await EventStream.Open(client.Http, url, header: ("Chat-Players", $"{Messages.Length}"));
            streams.Enqueue(stream);
            await stream.Ended;
        }

        async Task<bool> TryNextNode()
        {
            await Record.ExceptionAsync(WatchUntilCut);
            node++;
            return isDone;
        }

        await Wait.Until(TryNextNode, patience: TimeSpan.FromMinutes(5));
    }
}
