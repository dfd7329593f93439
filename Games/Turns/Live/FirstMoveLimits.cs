namespace Games.Turns.Live;

/// <summary>Begins a timed game's limit on its first moves, once both of its players are here.</summary>
internal sealed class FirstMoveLimits(
    Store<TurnGame> store,
    Database database,
    IPresence presence,
    Timekeeper timekeeper,
    ILogger<FirstMoveLimits> log
) : WhereaboutsFollower(presence, log), IRunningGames<TurnGame>
{
    readonly IPresence presence = presence;

    public async Task FollowSeats(string id)
    {
        var game = await store.FindIfSound(id);
        if (game is not { AwaitsPlayers: true } || !game.Table.SeatedPeople.All(person => presence.IsHere(person.Id)))
        {
            return;
        }

        var now = await timekeeper.Now();
        await store.Change(id, current => current.BeginFirstMoveLimit(now));
    }

    protected override async Task Follow(string playerId)
    {
        if (!presence.IsHere(playerId))
        {
            return;
        }

        var ids = await database.Read(db => db.GameIdsAwaiting(playerId));
        foreach (var id in ids)
        {
            await FollowSeats(id);
        }
    }
}
