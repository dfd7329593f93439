using System.Data;
using System.Security.Cryptography;
using System.Text;
using Dapper;
using Games.Features.Auth;

namespace Games.Features.Optional.Transfer;

/// <summary>Makes and redeems the codes of links that make another browser the same player. Only hashes are stored.</summary>
internal sealed class TransferStore(Database database, Sessions sessions, AccountStore accounts, TimeProvider clock)
{
    const int MaxPerPlayer = 5;
    const int LifetimeMs = 10 * 60_000;

    public async Task<string> Create(Visitor owner)
    {
        const string sql = """
            delete from transfers where expires_at <= @now or (player_id = @Id and hash not in (
                select hash from transfers where player_id = @Id order by expires_at desc limit @kept));
            insert into transfers (hash, player_id, session_id, expires_at) values (@hash, @Id, @SessionId, @expiresAt)
            """;
        var code = Values.NewId(26);
        var row = new
        {
            owner.Id,
            owner.SessionId,
            hash = HashOf(code),
            now = clock.Now(),
            expiresAt = clock.Now() + LifetimeMs,
            kept = MaxPerPlayer - 1,
        };
        await database.Write(db => db.Execute(sql, row));
        return code;
    }

    /// <summary>Whom a code stands for, or null if it does not work. This does not use it up.</summary>
    public Task<Player?> Find(string code) => database.Read(db => OwnerOf(db, code));

    /// <summary>Uses a code up, and gives the visitor's new session. Null if the code does not work.</summary>
    public Task<Visitor?> Redeem(string code, Visitor visitor) =>
        database.Write(db =>
        {
            if (OwnerOf(db, code) is not { } owner)
            {
                return null;
            }
            db.Execute("delete from transfers where hash = @hash", new { hash = HashOf(code) });
            return accounts.StartSession(db, visitor, owner);
        });

    // A code has 130 random bits, so a fast hash is as hard to guess from as a slow one.
    static string HashOf(string code) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(code)));

    Player? OwnerOf(IDbConnection db, string code)
    {
        const string sql = "select player_id, session_id from transfers where hash = @hash and expires_at > @now";
        var (playerId, sessionId) = db.QuerySingleOrDefault<(string?, string)>(
            sql,
            new { hash = HashOf(code), now = clock.Now() }
        );
        return playerId is not null && sessions.IsAlive(db, sessionId, playerId) ? db.FindPlayer(playerId) : null;
    }
}
