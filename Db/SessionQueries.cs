using System.Data;
using Dapper;

namespace Games.Db;

internal sealed class SessionRow
{
    /// <summary>Null once the session has ended.</summary>
    public string? PlayerId { get; init; }
    public long ExpiresAt { get; init; }
}

internal static class SessionQueries
{
    public static SessionRow? FindSession(this IDbConnection db, string id) =>
        db.QuerySingleOrDefault<SessionRow>("select player_id, expires_at from sessions where id = @id", new { id });

    public static void AddSession(this IDbConnection db, string id, string playerId, long expiresAt) => db.Execute("""
        insert into sessions (id, player_id, expires_at) values (@id, @playerId, @expiresAt)
        on conflict (id) do nothing
        """, new { id, playerId, expiresAt });

    public static void ExtendSession(this IDbConnection db, string id, long expiresAt) =>
        db.Execute("update sessions set expires_at = @expiresAt where id = @id", new { id, expiresAt });

    public static List<string> DataProtectionKeys(this IDbConnection db) =>
        [.. db.Query<string>("select content from data_protection_keys")];

    public static void AddDataProtectionKey(this IDbConnection db, string name, string content) =>
        db.Execute("insert into data_protection_keys (name, content) values (@name, @content)", new { name, content });
}
