using System.Data;

namespace LivePages;

/// <summary>
/// What a feature keeps for each player, such as scores. Register one as a singleton, and that follows its player. A
/// method that is given the connection runs in the transaction that changes the player.
/// </summary>
public interface IPlayerData
{
    /// <summary>
    /// A guest has registered or logged in, and is that account from now on. If an app lets a guest continue on another
    /// device, the account may be a guest too.
    /// </summary>
    void MoveToAccount(IDbConnection db, string guestId, string accountId);

    /// <summary>The same, for a visitor who never gave a name, and so has no row as a player.</summary>
    void MoveVisitorToAccount(IDbConnection db, string visitorId, string accountId) { }

    /// <summary>A guest's move to an account is committed.</summary>
    Task AfterMove(string guestId, string accountId) => Task.CompletedTask;

    /// <summary>A guest is about to take another nickname. Their row still has the old one.</summary>
    void BeforeRename(IDbConnection db, string guestId) { }

    /// <summary>A guest's new nickname is committed.</summary>
    Task AfterRename(string guestId) => Task.CompletedTask;

    /// <summary>Whether something waits for this guest. They have no way to log in again, so their session then goes on.</summary>
    bool WaitsFor(IDbConnection db, string guestId) => false;

    /// <summary>An account is about to be deleted. If this fails, it is not.</summary>
    Task BeforeDelete(string accountId) => Task.CompletedTask;

    /// <summary>An account is being deleted, or a guest with nothing left is being swept.</summary>
    void Delete(IDbConnection db, string playerId);

    /// <summary>An account's deletion is committed. These are all the ids that it has had.</summary>
    Task AfterDelete(IReadOnlyList<string> playerIds) => Task.CompletedTask;
}
