using System.Data;

namespace Games.Features.Players;

/// <summary>Register one as a singleton if a feature shows names for a player other than their own.</summary>
internal interface IOtherNames
{
    /// <summary>Those that they go by, or have given to something. A report of their name is of these too.</summary>
    List<string> Of(IDbConnection db, string playerId);

    /// <summary>A guest is about to take another nickname. Finished results are to keep the one that they have.</summary>
    void KeepInResults(IDbConnection db, string guestId);

    /// <summary>They have been given a new name, which is to show everywhere.</summary>
    void Clear(IDbConnection db, string playerId);
}
