using System.Data;

namespace Games.Features.Shared.Players;

/// <summary>Register one as a singleton if a feature shows names for a player other than their own.</summary>
internal interface IOtherNames
{
    /// <summary>Those that they go by, or have given to something. A report of their name is of these too.</summary>
    List<string> Of(IDbConnection db, string playerId);

    /// <summary>They have been given a new name, which is to show everywhere.</summary>
    void Clear(IDbConnection db, string playerId);
}
