using System.Data;

namespace Games.Features.Shared.Players;

/// <summary>The nicknames that a guest had in finished games.</summary>
internal sealed class KeptNames : IOtherNames
{
    public List<string> Of(IDbConnection db, string playerId) => db.KeptNamesOf(playerId);

    public void Clear(IDbConnection db, string playerId) => db.ClearKeptNames(playerId);
}
