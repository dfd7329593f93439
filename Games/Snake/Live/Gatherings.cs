namespace Games.Snake.Live;

/// <summary>A rematch may have been waiting only for someone who has now gone.</summary>
internal sealed class Gatherings(LiveRounds rounds, Database database, IPresence presence, ILogger<Gatherings> log)
    : WhereaboutsFollower(presence, log)
{
    protected override async Task Follow(string playerId)
    {
        var ids = await database.Read(db => db.WaitingGameIdsOf(playerId, SnakeGame.Kind));
        foreach (var id in ids)
        {
            await rounds.FollowSeats(id);
        }
    }
}
