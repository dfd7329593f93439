using System.Data;

namespace Games.Tables;

/// <summary>What can be done to a game without knowing its type. There is one for each kind.</summary>
internal interface IGameLifecycle
{
    string Kind { get; }

    bool HasCachedGames { get; }

    /// <summary>Null if there is no such game of this kind, or it is damaged.</summary>
    Task<Table?> FindTable(string id);

    /// <summary>The one way to make a game: for a link, a quick match, or anything else that seats players.</summary>
    Task<Outcome<string>> Create(Seating seating, Creation creation);

    /// <summary>Why this player cannot join, or null. It changes nothing.</summary>
    Task<Refusal?> CheckJoin(string id, Player player);

    Task<Refusal?> Join(string id, Player player);

    /// <summary>Joins for quick match.</summary>
    /// <param name="check">Runs in the same transaction, and may refuse.</param>
    Task<Refusal?> JoinAsSeeker(string id, Player player, string? requestId, Func<IDbConnection, Refusal?> check);

    /// <summary>Gives the id of the one next game. The first to ask makes it, and the others take their seats in it.</summary>
    Task<Outcome<string>> Rematch(string id, string playerId);

    /// <summary>
    /// The host may delete a waiting game. Someone invited to a rematch declines it, which deletes it if it has no
    /// other seats. A finished game only leaves the player's own list.
    /// </summary>
    Task<Refusal?> Delete(string id, string playerId);

    /// <summary>Takes a player out of an unfinished game, so that nobody waits for them.</summary>
    Task<Refusal?> Abandon(string id, string playerId);

    /// <summary>See <see cref="IGame{TGame}.CallOff"/>.</summary>
    Task CallOff(string id);

    Task<Refusal?> ChangeTable(string id, Func<Table, Table> change);

    /// <summary>See <see cref="IRunningGames{TGame}.Resume"/>.</summary>
    Task Resume(string id, string playerId);

    /// <summary>Gives up on a game that nobody has come back to.</summary>
    Task Expire(string id);

    /// <summary>Drops the cached copy of a game whose rows were changed from outside.</summary>
    Task Forget(string id);
}

/// <summary>The lifecycle of each kind of game that this server has.</summary>
internal sealed class GameLifecycles(IEnumerable<IGameLifecycle> all)
{
    readonly Dictionary<string, IGameLifecycle> byKind = all.ToDictionary(lifecycle => lifecycle.Kind);

    public IGameLifecycle this[string kind] => byKind[kind];

    /// <summary>Null for a kind that was taken out of the program.</summary>
    public IGameLifecycle? Find(string kind) => byKind.GetValueOrDefault(kind);
}
