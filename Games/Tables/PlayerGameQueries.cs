using System.Data;
using Dapper;

namespace Games.Tables;

/// <summary>What a change to a player does to the rows of their games.</summary>
internal static class PlayerGameQueries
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

    /// <summary>
    /// Gives an account a guest's games, except games where it would then hold two seats.
    /// </summary>
    public static void MoveGames(this IDbConnection db, string guest, string account) =>
        db.Execute(
            """
            update games
            set revision = revision + 1,
                request_id = null,
                host_id = case when host_id = @guest then @account else host_id end
            where id in (select game_id from seats where player_id = @guest)
                and not exists (select 1 from seats a where a.game_id = games.id and a.player_id = @account);

            update seats set player_id = @account, kept_name = null
            where player_id = @guest and not exists (select 1 from seats a where a.game_id = seats.game_id and a.player_id = @account)
            """,
            new { guest, account }
        );

    /// <summary>The account's games that can have been the guest's, and perhaps a few more.</summary>
    public static List<string> GameIdsSinceGuestCame(this IDbConnection db, string guestId, string accountId)
    {
        const string sql = """
            select game_id from seats
            where player_id = @accountId
                and (ended_at is null or ended_at >= (select created_at from players where id = @guestId))
            """;
        return [.. db.Query<string>(sql, new { guestId, accountId })];
    }
}
