using System.Data;
using Dapper;

namespace Games.Features.Hosting.Cluster;

/// <summary>What only several nodes ask. This SQL is for PostgreSQL alone.</summary>
internal static class ClusterQueries
{
    /// <summary>A number that changes with the game, and when it gains or loses a rematch.</summary>
    public static IEnumerable<(string Id, long Version)> GameVersions(this IDbConnection db, string[] ids) =>
        db.Query<(string, long)>(
            """
            select g.id, g.revision * 2 + (select count(*) from games n where n.previous_id = g.id)
            from games g where g.id = any(@ids)
            """,
            new { ids }
        );

    public static IEnumerable<(string Room, long Version)> ChatVersions(this IDbConnection db, string[] rooms) =>
        db.Query<(string, long)>(
            "select r, (select coalesce(max(number), 0) from chat_messages where room = r) from unnest(@rooms) r",
            new { rooms }
        );

    public static void RecordCutOff(this IDbConnection db, long now) =>
        db.Execute("update uptime set cut_off_at = @now", new { now });

    public static long LastCutOff(this IDbConnection db) => db.ExecuteScalar<long>("select cut_off_at from uptime");
}
