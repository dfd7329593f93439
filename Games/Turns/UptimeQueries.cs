using System.Data;
using Dapper;

namespace Games.Turns;

internal sealed record Outage(long LastUp, long BackAt);

/// <summary>When the site was up. All times are the <see cref="SteadyClock"/>'s.</summary>
internal static class UptimeQueries
{
    public static long LastUp(this IDbConnection db) => db.ExecuteScalar<long>("select seen_at from uptime");

    public static void RecordUp(this IDbConnection db, long now) =>
        db.Execute("update uptime set seen_at = @now where seen_at < @now", new { now });

    public static long TotalDowntime(this IDbConnection db) =>
        db.ExecuteScalar<long>("select total_ms from outages order by back_at desc limit 1");

    public static void AddOutage(this IDbConnection db, Outage outage)
    {
        const string sql = """
            insert into outages (back_at, last_up, total_ms) values (@BackAt, @LastUp, @totalMs)
            on conflict (back_at) do nothing
            """;
        var totalMs = db.TotalDowntime() + Math.Max(1, outage.BackAt - outage.LastUp);
        db.Execute(
            sql,
            new
            {
                outage.BackAt,
                outage.LastUp,
                totalMs,
            }
        );
    }

    /// <summary>The oldest first.</summary>
    public static List<Outage> OutagesSince(this IDbConnection db, long time)
    {
        const string sql =
            "select last_up as LastUp, back_at as BackAt from outages where back_at > @time order by back_at";
        return [.. db.Query<Outage>(sql, new { time })];
    }
}
