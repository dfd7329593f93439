using System.Data;

namespace Games.Db;

/// <summary>
/// Rows that a feature keeps for each player, such as scores. Register one, and those rows follow their player.
/// A method that is given the connection runs in the transaction that changes the player.
/// </summary>
internal interface IPlayerData
{
    /// <summary>A guest has registered or logged in. Their seats are the account's already.</summary>
    void MoveToAccount(IDbConnection db, string guestId, string accountId);

    /// <summary>The same, for a visitor who never gave a name, and so has no row as a player.</summary>
    void MoveVisitorToAccount(IDbConnection db, string visitorId, string accountId) { }

    /// <summary>An account is being deleted, or a guest with nothing left is being swept.</summary>
    void Delete(IDbConnection db, string playerId);

    /// <summary>An account has been deleted, and that is committed. These are all the ids that it has had.</summary>
    Task DeleteOutsideDatabase(List<string> playerIds) => Task.CompletedTask;
}
