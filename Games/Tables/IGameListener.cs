using System.Data;

namespace Games.Tables;

/// <summary>
/// Hears of the start and the end of every game, inside the transaction that stores it. So what a listener writes is
/// stored exactly once, or not at all. The transaction may run again after a conflict, so do nothing here but queries.
/// </summary>
internal interface IGameListener
{
    void GameStarted(IDbConnection db, IGame game, long now) { }

    /// <summary>This is called for an aborted game too.</summary>
    void GameEnded(IDbConnection db, IGame game, long now) { }
}
