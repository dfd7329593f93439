namespace Games.Connect4.Live;

/// <summary>Begins a timed game's limit on its first moves, once both of its players are here.</summary>
internal sealed class FirstMoveLimits(
    Store<Game> store,
    Database database,
    IPresence presence,
    Timekeeper timekeeper,
    ILogger<FirstMoveLimits> log
) : WhereaboutsFollower(presence, log)
{
    readonly IPresence presence = presence;

    public async Task BeginIfBothAreHere(string gameId)
    {
        var game = await store.FindIfSound(gameId);
        if (game is not { AwaitsPlayers: true } || !game.Table.SeatedPeople.All(person => presence.IsHere(person.Id)))
        {
            return;
        }

        var now = await timekeeper.Now();
        await store.Change(gameId, current => current.BeginFirstMoveLimit(now));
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
            await BeginIfBothAreHere(id);
        }
    }
}
