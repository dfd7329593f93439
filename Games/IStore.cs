namespace Games;

/// <summary>What can be asked of every Store at once, without knowing which kind of game an id is.</summary>
internal interface IStore
{
    /// <summary>Drops the cached copy of a game whose rows were changed from outside, if this Store has one.</summary>
    Task Forget(string id);

    /// <summary>Takes a player out of an unfinished game, if it is this Store's, so that nobody waits for them.</summary>
    Task<Refusal?> Abandon(string id, string playerId);

    /// <summary>Gives up on a game that nobody has come back to, if it is this Store's.</summary>
    Task Expire(string id);
}
