using System.Data;
using Dapper;

namespace Games.Turns;

internal sealed record DueRow(string Id, long DueAt);

/// <summary>Which games the server must look at unasked, and when.</summary>
internal static class DeadlineQueries
{
    /// <summary>
    /// One page of the games that are due, and of those that are due but for a grace after an outage.
    /// </summary>
    public static List<DueRow> DueGames(this IDbConnection db, long now, DueRow after, int count)
    {
        const string sql = """
            select id, due_at as DueAt from turn_games
            where due_at <= @until and due_at >= @DueAt and (due_at > @DueAt or id > @Id)
            order by due_at, id limit @count
            """;
        var until = now - db.TotalDowntime();
        return
        [
            .. db.Query<DueRow>(
                sql,
                new
                {
                    until,
                    after.DueAt,
                    after.Id,
                    count,
                }
            ),
        ];
    }

    /// <summary>Null if no game has a deadline.</summary>
    public static long? NextDueAt(this IDbConnection db) =>
        db.ExecuteScalar<long?>("select min(due_at) from turn_games where due_at is not null") + db.TotalDowntime();

    /// <summary>When the player to move runs out of time, in each of a player's slow games that has begun.</summary>
    public static Dictionary<string, long> SlowDeadlinesOf(this IDbConnection db, string playerId)
    {
        const string sql = """
            select t.id, t.due_at as DueAt
            from seats s join games g on g.id = s.game_id join turn_games t on t.id = s.game_id
            where s.player_id = @playerId and s.ended_at is null and g.clock like '%d' and t.due_at is not null
            """;
        var rows = db.Query<DueRow>(sql, new { playerId }).AsList();
        var downtime = rows.Count == 0 ? 0 : db.TotalDowntime();
        return rows.ToDictionary(row => row.Id, row => row.DueAt + downtime);
    }

    public static bool HasDeadlines(this IDbConnection db) =>
        db.ExecuteScalar<bool>("select exists (select 1 from turn_games where due_at is not null)");

    public static long LatestTurnSince(this IDbConnection db) =>
        db.ExecuteScalar<long>("select coalesce(max(turn_since), 0) from turn_games where due_at is not null");

    public static List<string> GameIdsAwaiting(this IDbConnection db, string playerId)
    {
        const string sql = """
            select t.id from seats s join turn_games t on t.id = s.game_id
            where s.player_id = @playerId and s.ended_at is null and t.awaits_players
            """;
        return [.. db.Query<string>(sql, new { playerId })];
    }
}
