using System.Data;
using Dapper;

namespace Games.Db;

/// <summary>Bans and sweeps.</summary>
internal static class HostQueries
{
    public static List<Player> Guests(this IDbConnection db) => db.Query<Player>("select id, name, kind from players where kind = 'guest' and became is null").AsList();

    public static void SetBanned(this IDbConnection db, string id, bool banned) => db.Execute("update players set banned = @banned where id = @id", new { id, banned });

    /// <summary>With the guests that they once were, under whose ids open pages may show their messages.</summary>
    public static HashSet<string> BannedIds(this IDbConnection db) =>
        [.. db.Query<string>("select id from players where banned union select id from players where became in (select id from players where banned)")];

    /// <summary>Games that never began, and rounds of Snake that stand still. A running game of Connect 4 waits for ever.</summary>
    public static List<string> StaleGameIds(this IDbConnection db, long before) => [.. db.Query<string>(
        "select id from games where status <> 'finished' and changed_at < @before and (status <> 'playing' or kind = 'snake')", new { before })];

    /// <summary>Gives how many it deleted, which is at most <paramref name="count"/>.</summary>
    public static int DeleteEmptyGuests(this IDbConnection db, long before, int count) => db.Execute("""
        delete from players where id in (
            select id from players p
            where kind = 'guest' and created_at < @before
                and not exists (select 1 from sessions where player_id = p.id)
                and not exists (select 1 from seats where player_id = p.id)
                and not exists (select 1 from games where host_id = p.id)
                and not exists (select 1 from chat_messages where author_id = p.id)
                and not exists (select 1 from snake_bests where player_id = p.id)
            limit @count)
        """, new { before, count });
}
