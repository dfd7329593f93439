using System.Data;
using Dapper;

namespace Games.Features.Optional.Bots;

internal sealed record TokenRow
{
    public required string Id { get; init; }
    public required string PlayerId { get; init; }
    public required string Name { get; init; }
    public required string Hash { get; init; }
    public long CreatedAt { get; init; }
    public long? UsedAt { get; init; }
}

internal static class TokenQueries
{
    // A token whose session has ended is revoked.
    const string SelectLive = "select t.* from tokens t join sessions s on s.id = t.id and s.player_id = t.player_id";

    public static TokenRow? FindToken(this IDbConnection db, string hash) =>
        db.QuerySingleOrDefault<TokenRow>("select * from tokens where hash = @hash", new { hash });

    public static List<TokenRow> TokensOf(this IDbConnection db, string playerId) =>
        [.. db.Query<TokenRow>($"{SelectLive} where t.player_id = @playerId order by t.created_at", new { playerId })];

    public static void AddToken(this IDbConnection db, TokenRow token)
    {
        const string sql = """
            insert into tokens (id, player_id, name, hash, created_at) values (@Id, @PlayerId, @Name, @Hash, @CreatedAt)
            """;
        Sessions.AddLasting(db, token.Id, token.PlayerId);
        db.Execute(sql, token);
    }

    public static void RecordTokenUse(this IDbConnection db, string id, long now) =>
        db.Execute("update tokens set used_at = @now where id = @id", new { id, now });

    /// <summary>Lets the sweep take the sessions of a player's revoked tokens, and the tokens with them.</summary>
    public static void ExpireRevokedTokens(this IDbConnection db, string playerId, long expiresAt) =>
        db.Execute(
            """
            update sessions set expires_at = @expiresAt
            where player_id is null and id in (select id from tokens where player_id = @playerId)
            """,
            new { playerId, expiresAt }
        );

    public static void DeleteTokensOf(this IDbConnection db, string playerId) =>
        db.Execute("delete from tokens where player_id = @playerId", new { playerId });
}
