using System.Data;

namespace Games.Connect4;

/// <summary>Whatever proves the positions of finished games registers one of these.</summary>
internal interface IProvedScores
{
    /// <summary>What is proved so far of a game, by the number of moves played.</summary>
    Dictionary<int, int> Of(IDbConnection db, string gameId);
}
