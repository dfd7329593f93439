using System.Collections.Concurrent;

namespace Games.Tests.Cluster;

/// <summary>All that clients were told, to be checked against what is stored.</summary>
internal sealed class History
{
    public ConcurrentBag<(string Game, int Ply, int Column)> Moves { get; } = [];
    public ConcurrentBag<(string Game, int Seat)> Winners { get; } = [];
    public ConcurrentBag<string> Messages { get; } = [];
    public ConcurrentBag<Viewer> Viewers { get; } = [];

    public async Task Check(Rig rig)
    {
        var games = rig.Query<(string Id, string Status, int? Winner, string? Moves)>("select g.id, g.status, g.winner, c.moves from games g left join connect4_games c on c.id = g.id")
            .ToDictionary(game => game.Id);
        Assert.Equal(Viewers.Select(viewer => (viewer.GameId, "finished")).Order(), games.Values.Select(game => (game.Id, game.Status)).Order());

        Assert.All(Moves.CountBy(move => (move.Game, move.Ply)), ply => Assert.True(ply.Value == 1, $"Two moves were acknowledged for {ply.Key}."));
        Assert.All(Moves, move => Assert.Equal(move.Column, games[move.Game].Moves![move.Ply] - '1'));
        Assert.All(Winners, winner => Assert.Equal(winner.Seat, games[winner.Game].Winner));
        Assert.Equal(Messages.Order(), rig.Query<string>("select text from chat_messages").Order());

        // Each rating is the sum of one change for each of its player's games.
        var ratings = rig.Query<(int Games, int Changes, int Tallied, int Points, int Sum)>("""
            select (select count(*) from seats where player_id = r.player_id), count(*), max(t.wins + t.draws + t.losses), round(r.points), 1500 + sum(c.change)
            from ratings r join rating_changes c using (player_id) join tallies t using (player_id) group by r.player_id
            """);
        Assert.NotEmpty(ratings);
        Assert.All(ratings, rating => Assert.Equal((rating.Games, rating.Games, rating.Sum), (rating.Changes, rating.Tallied, rating.Points)));

        foreach (var viewer in Viewers)
        {
            await viewer.EndsOn(games[viewer.GameId].Moves, rig.Query<string>("select text from chat_messages where room = 'players.' || @GameId order by number", new { viewer.GameId }));
        }
    }
}

/// <summary>A spectator who opens a new stream on the other node when one ends, as a page does.</summary>
internal sealed class Viewer
{
    readonly List<EventStream> streams = [];
    readonly Task watching;
    bool isDone;

    public Viewer(Rig rig, string game, int node) => (GameId, watching) = (game[^12..], Watch(rig, game, node));

    public string GameId { get; }

    string[] Events
    {
        get
        {
            lock (streams) return [.. streams.SelectMany(stream => stream.Events)];
        }
    }

    string[] Messages => [.. Events.SelectMany(EventStream.MessagesIn)];

    /// <param name="moves">Null for Snake.</param>
    public async Task EndsOn(string? moves, List<string> messages)
    {
        await Wait.Until(() => Events.LastOrDefault(data => data.Contains("<div id=\"game\"")) is { } last && last.Contains(" finished ") && (moves is null || last.Contains($"moves=\"{moves}\"")));
        await Wait.Until(() => Messages.Length >= messages.Count);
        Assert.Equal(messages, Messages);
        isDone = true;
        lock (streams) streams.ForEach(stream => stream.Dispose());
        await watching.WaitAsync(Wait.Patience);
    }

    async Task Watch(Rig rig, string game, int node)
    {
        using var client = new Client(rig.Nodes[0]);
        await Wait.Until(async () =>
        {
            await Record.ExceptionAsync(async () =>
            {
                var stream = await EventStream.Open(client.Http, rig.At(node++, $"{game}/events"), header: ("Chat-Players", $"{Messages.Length}"));
                lock (streams) streams.Add(stream);
                await stream.Ended;
            });
            return isDone;
        }, patience: TimeSpan.FromMinutes(5));
    }
}
