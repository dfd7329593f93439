using System.Data;
using Dapper;

namespace Games.Features.Hosting.Upkeep;

/// <summary>Bans and sweeps.</summary>
internal static class UpkeepQueries
{
    public static List<PlayerRow> Guests(this IDbConnection db) =>
        [.. db.Query<PlayerRow>("select * from players where kind = 'guest' and became is null order by created_at")];

    /// <summary>A guest keeps their session, since they would have no other way back after the ban.</summary>
    public static void SetBanned(this IDbConnection db, Player player, bool banned)
    {
        db.Execute("update players set banned = @banned where id = @Id or became = @Id", new { player.Id, banned });
        if (banned && player.HasAccount)
        {
            Sessions.EndAllOf(db, player.Id);
        }
    }

    public static List<string> BannedIdsInUnfinishedGames(this IDbConnection db)
    {
        const string sql = """
            select id from players p
            where banned and exists (select 1 from seats s where s.player_id = p.id and s.ended_at is null)
            """;
        return [.. db.Query<string>(sql)];
    }

    /// <summary>Includes the guests that they once were, under whose ids open pages may show their messages.</summary>
    public static HashSet<string> BannedIds(this IDbConnection db)
    {
        const string sql = """
            select id from players where banned
            union select id from players where became in (select id from players where banned)
            """;
        return [.. db.Query<string>(sql)];
    }

    /// <summary>The unfinished games of one kind that have not changed for a long time.</summary>
    public static List<string> StaleGameIds(this IDbConnection db, string kind, long before, bool withRunning)
    {
        const string sql = """
            select id from games
            where status <> 'finished' and changed_at < @before and kind = @kind
                and (@withRunning or status <> 'playing')
            """;
        return
        [
            .. db.Query<string>(
                sql,
                new
                {
                    kind,
                    before,
                    withRunning,
                }
            ),
        ];
    }

    /// <summary>
    /// Old guests who cannot come back, and whom no game or message names. One who has become an account stays, since
    /// the lobby's messages and readers' mutes may know them by this id.
    /// </summary>
    public static List<string> UnusedGuestIds(this IDbConnection db, long before, long now, int count)
    {
        const string sql = """
            select id from players p
            where kind = 'guest' and coalesce(left_at, created_at) < @before and became is null and not banned
                and not exists (select 1 from sessions where player_id = p.id and expires_at > @now)
                and not exists (select 1 from players where became = p.id)
                and not exists (select 1 from seats where player_id = p.id)
                and not exists (select 1 from games where host_id = p.id)
                and not exists (select 1 from chat_messages where author_id = p.id)
            limit @count
            """;
        return
        [
            .. db.Query<string>(
                sql,
                new
                {
                    before,
                    now,
                    count,
                }
            ),
        ];
    }

    public static void DeletePlayer(this IDbConnection db, string id) =>
        db.Execute("delete from sessions where player_id = @id; delete from players where id = @id", new { id });
}
