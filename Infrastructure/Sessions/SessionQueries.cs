using System.Data;
using Dapper;

namespace LivePages;

/// <summary>What a cookie's two ids lead to. Either row may be missing.</summary>
internal sealed class CookieRow
{
    public string? OwnerId { get; init; }
    public long? ExpiresAt { get; init; }
    public string? Name { get; init; }
    public PlayerKind Kind { get; init; }
    public string? FormerName { get; init; }
    public bool Banned { get; init; }
}

internal static class SessionQueries
{
    /// <summary>Every request asks this, so it is one statement.</summary>
    public static CookieRow FindCookie(this IDbConnection db, string playerId, string sessionId) =>
        db.QuerySingle<CookieRow>(
            """
            select s.player_id as owner_id, s.expires_at, p.name, p.kind, p.former_name, p.banned
            from (select 1 as one) always
            left join sessions s on s.id = @sessionId
            left join players p on p.id = @playerId
            """,
            new { playerId, sessionId }
        );

    public static void AddSession(this IDbConnection db, string id, string playerId, long expiresAt) =>
        db.Execute(
            """
            insert into sessions (id, player_id, expires_at) values (@id, @playerId, @expiresAt)
            on conflict (id) do nothing
            """,
            new
            {
                id,
                playerId,
                expiresAt,
            }
        );

    public static void ExtendSession(this IDbConnection db, string id, long expiresAt) =>
        db.Execute("update sessions set expires_at = @expiresAt where id = @id", new { id, expiresAt });

    /// <summary>Also ends a session that had no row yet, whose cookie would otherwise still be a visitor's.</summary>
    public static void EndSession(this IDbConnection db, string id, long expiresAt) =>
        db.Execute(
            """
            insert into sessions (id, player_id, expires_at) values (@id, null, @expiresAt)
            on conflict (id) do update set player_id = null
            """,
            new { id, expiresAt }
        );

    public static void EndSessionsOf(this IDbConnection db, string playerId, string keptSession) =>
        db.Execute(
            "update sessions set player_id = null, end_number = @number where player_id = @playerId and id <> @keptSession",
            new
            {
                playerId,
                keptSession,
                number = db.LastSessionEnd() + 1,
            }
        );

    public static void EndSessionElsewhere(this IDbConnection db, string id) =>
        db.Execute(
            "update sessions set player_id = null, end_number = @number where id = @id",
            new { id, number = db.LastSessionEnd() + 1 }
        );

    public static long LastSessionEnd(this IDbConnection db) =>
        db.ExecuteScalar<long>("select coalesce(max(end_number), 0) from sessions where end_number is not null");

    public static HashSet<string> SessionsEndedAfter(this IDbConnection db, long number) =>
        [.. db.Query<string>("select id from sessions where end_number > @number", new { number })];

    public static List<(string SessionId, string GuestId)> ExpiredSessionsOfGuests(this IDbConnection db, long now)
    {
        const string sql = """
            select s.id, s.player_id from sessions s join players p on p.id = s.player_id
            where s.expires_at <= @now and p.kind = 'guest'
            """;
        return [.. db.Query<(string, string)>(sql, new { now })];
    }

    public static void DeleteExpiredSessions(this IDbConnection db, long now) =>
        db.Execute("delete from sessions where expires_at <= @now", new { now });

    public static List<string> DataProtectionKeys(this IDbConnection db) =>
        [.. db.Query<string>("select content from data_protection_keys")];

    public static void AddDataProtectionKey(this IDbConnection db, string name, string content) =>
        db.Execute("insert into data_protection_keys (name, content) values (@name, @content)", new { name, content });

    public static void SaveGuest(this IDbConnection db, Player guest, long now) =>
        db.Execute(
            """
            insert into players (id, name, kind, created_at) values (@Id, @Name, 'guest', @now)
            on conflict (id) do update set name = excluded.name where players.former_name is null
            """,
            new
            {
                guest.Id,
                guest.Name,
                now,
            }
        );

    public static void RecordLogOut(this IDbConnection db, string id, long now) =>
        db.Execute("update players set left_at = @now where id = @id", new { id, now });
}
