using System.Buffers.Text;
using System.Data;
using System.Text.Json;
using Dapper;
using Microsoft.AspNetCore.Identity;

namespace Games.Features.Optional.Passkeys;

public sealed class PasskeyRow
{
    public required string Id { get; init; }
    public required string PlayerId { get; init; }
    public required string Info { get; init; }
    public long CreatedAt { get; init; }
    public long? UsedAt { get; init; }

    internal UserPasskeyInfo ToPasskey() => JsonSerializer.Deserialize<UserPasskeyInfo>(Info)!;
}

internal static class PasskeyQueries
{
    public static List<PasskeyRow> PasskeysOf(this IDbConnection db, string playerId) =>
        [
            .. db.Query<PasskeyRow>(
                "select * from passkeys where player_id = @playerId order by created_at",
                new { playerId }
            ),
        ];

    public static PasskeyRow? FindPasskey(this IDbConnection db, byte[] credentialId) =>
        db.QuerySingleOrDefault<PasskeyRow>(
            "select * from passkeys where id = @id",
            new { id = Base64Url.EncodeToString(credentialId) }
        );

    public static void AddPasskey(this IDbConnection db, string playerId, UserPasskeyInfo passkey, long now) =>
        db.Execute(
            """
            insert into passkeys (id, player_id, info, created_at) values (@id, @playerId, @info, @now)
            on conflict (id) do nothing
            """,
            new
            {
                id = Base64Url.EncodeToString(passkey.CredentialId),
                playerId,
                info = JsonSerializer.Serialize(passkey),
                now,
            }
        );

    /// <summary>Stores its new count of signatures. False if it has been removed meanwhile.</summary>
    public static bool RecordPasskeyUse(this IDbConnection db, UserPasskeyInfo passkey, long now) =>
        db.Execute(
            "update passkeys set info = @info, used_at = @now where id = @id",
            new
            {
                id = Base64Url.EncodeToString(passkey.CredentialId),
                info = JsonSerializer.Serialize(passkey),
                now,
            }
        ) == 1;

    public static bool DeletePasskey(this IDbConnection db, string playerId, string id) =>
        db.Execute("delete from passkeys where id = @id and player_id = @playerId", new { id, playerId }) == 1;
}
