using System.Data;
using Dapper;

namespace Games.Features.Hosting.Cluster.Snake;

/// <summary>A round's epoch rises each time that a node takes it over, and so shuts out the node that had it.</summary>
internal static class EpochQueries
{
    public static long? EpochOf(this IDbConnection db, string id) =>
        db.ExecuteScalar<long?>("select epoch from snake_games where id = @id", new { id });

    /// <summary>False if the round has ended, or another node has raised the epoch first.</summary>
    public static bool RaiseEpoch(this IDbConnection db, string id, long from)
    {
        const string sql = """
            update snake_games set epoch = epoch + 1
            where id = @id and epoch = @from and exists (select 1 from games where id = @id and status <> 'finished')
            """;
        var raised = db.Execute(sql, new { id, from });
        if (raised == 0)
        {
            return false;
        }

        // The new revision makes a save fail that the former owner has already begun.
        db.Execute("update games set revision = revision + 1 where id = @id", new { id });
        return true;
    }

    public static List<(string Id, long ChangedAt)> RunningRounds(this IDbConnection db)
    {
        const string sql =
            "select id, changed_at from games where status <> 'finished' and kind = 'snake' and status <> 'waiting'";
        return [.. db.Query<(string, long)>(sql)];
    }
}
