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
        const string allGames =
            "select g.id, g.status, g.winner, replace(c.log, ' ', '') as moves from games g left join turn_games c using (id)";
        var games = rig.Query<(string Id, string Status, int? Winner, string? Moves)>(allGames)
            .ToDictionary(game => game.Id);
        Assert.Equal(Viewers.Select(viewer => viewer.GameId).Order(), games.Keys.Order());
        Assert.All(games.Values, game => Assert.Equal("finished", game.Status));

        Assert.Distinct(Moves.Select(move => (move.Game, move.Ply)));
        Assert.All(Moves, move => Assert.Equal(move.Column, games[move.Game].Moves![move.Ply] - '1'));
        Assert.All(Winners, winner => Assert.Equal(winner.Seat, games[winner.Game].Winner));
        Assert.Equal(Messages.Order(), rig.Query<string>("select text from chat_messages").Order());
        CheckRatings(rig);

        foreach (var viewer in Viewers)
        {
            const string chat = "select text from chat_messages where room = 'players.' || @GameId order by number";
            await viewer.EndsOn(games[viewer.GameId].Moves, rig.Query<string>(chat, new { viewer.GameId }));
        }
    }

    /// <summary>Each rating is the sum of one change for each of its player's games.</summary>
    static void CheckRatings(Rig rig)
    {
        const string sums = """
            select (select count(*) from seats where player_id = r.player_id), count(*),
                   max(t.wins + t.draws + t.losses), round(r.points), 1500 + sum(c.change)
            from ratings r join rating_changes c using (player_id, kind) join tallies t using (player_id, kind)
                        group by r.player_id, r.points
            """;
        var ratings = rig.Query<(int Games, int Changes, int Tallied, int Points, int Sum)>(sums);
        Assert.NotEmpty(ratings);
        foreach (var rating in ratings)
        {
            Assert.Equal(rating.Games, rating.Changes);
            Assert.Equal(rating.Games, rating.Tallied);
            Assert.Equal(rating.Sum, rating.Points);
        }
    }
}
