using System.Data;
using Dapper;

namespace Games.Db;

/// <summary>A finished game keeps the name that a guest had in it.</summary>
internal static class KeptNameQueries
{
    /// <summary>Call this before the guest's name is changed.</summary>
    public static void KeepNameInFinishedGames(this IDbConnection db, string guestId) =>
        db.Execute(
            """
            update seats set kept_name = (select name from players where id = @guestId)
            where player_id = @guestId and ended_at is not null and kept_name is null
            """,
            new { guestId }
        );

    /// <summary>The latest first.</summary>
    public static List<string> KeptNamesOf(this IDbConnection db, string playerId)
    {
        const string sql = """
            select kept_name from seats where player_id = @playerId and kept_name is not null
            group by kept_name order by coalesce(max(ended_at), 0) desc limit 20
            """;
        return [.. db.Query<string>(sql, new { playerId })];
    }

    public static void ClearKeptNames(this IDbConnection db, string playerId) =>
        db.Execute(
            "update seats set kept_name = null where player_id = @playerId and kept_name is not null",
            new { playerId }
        );
}
