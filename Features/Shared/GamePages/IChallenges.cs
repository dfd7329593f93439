using System.Data;

namespace Games.Features.Shared.GamePages;

/// <summary>Register one to let a request for a new game name an opponent, for whom a seat is then kept.</summary>
internal interface IChallenges
{
    /// <summary>The account that a request names, or what is wrong with that name.</summary>
    Task<Outcome<Player>> FindOpponent(string name, Player challenger);

    /// <summary>Why this challenge cannot be made now, or null. It runs in the transaction that makes the game.</summary>
    Refusal? Check(IDbConnection db, Player challenger, Player opponent);

    void Record(IDbConnection db, string gameId, Player challenger, Player opponent);
}
