using System.Data;

namespace Games.Tables;

/// <summary>Register one for a kind of game that goes on after a player is out of it.</summary>
internal interface IElimination
{
    /// <summary>False for a game of any other kind.</summary>
    bool IsOut(IDbConnection db, string gameId, string playerId);
}
