using System.Data;
using Dapper;

namespace Games.Db.Postgres;

/// <summary>What only several nodes ask.</summary>
internal static class ClusterQueries
{
    /// <summary>A number that changes with the game, and when it gains or loses a rematch.</summary>
    public static IEnumerable<(string Name, long Version)> GameVersions(this IDbConnection db, string[] ids) => db.Query<(string, long)>(
        "select g.id, g.revision * 2 + (select count(*) from games n where n.previous_id = g.id) from games g where g.id = any(@ids)", new { ids });

    public static IEnumerable<(string Name, long Version)> ChatVersions(this IDbConnection db, string[] rooms) => db.Query<(string, long)>(
        "select r, (select coalesce(max(number), 0) from chat_messages where room = r) from unnest(@rooms) r", new { rooms });

    public static List<(string Id, long ChangedAt)> RunningRounds(this IDbConnection db) =>
        [.. db.Query<(string, long)>("select id, changed_at from games where status <> 'finished' and kind = 'snake' and status <> 'waiting'")];
}
