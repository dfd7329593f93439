using System.Data;

namespace Games.Tables;

internal interface ISeatRatings
{
    /// <summary>Gives each seat the rating that the game left its player with, or until then their present one.</summary>
    Table WithRatings(IDbConnection db, Table table, long now);
}
