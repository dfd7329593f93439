using System.Data;
using System.Security.Cryptography;
using System.Text;

namespace Games.Features.Optional.Bots;

/// <summary>A token as its owner is shown it, this once.</summary>
public sealed record NewToken(string Id, string Token);

/// <summary>Makes, finds and revokes tokens. Only their hashes are stored.</summary>
internal sealed class TokenStore(Database database, Sessions sessions, OpenStreams streams, TimeProvider clock)
    : IPlayerData
{
    const int MaxTokens = 20;

    // A token's last use is stored at most this often, so that most requests write nothing.
    const int RecordUseAfterMs = 60_000;

    // An ended session stays this long, so that every server finds it and ends its streams.
    const int KeepRevokedMs = 3_600_000;

    static readonly Refusal TooMany = Refusal.NotNow(
        T("An account can have {max} tokens. Revoke one first.", MaxTokens)
    );
    static readonly Refusal Unknown = new(RefusalKind.NotFound, T("You have no such token.")) { IsRepeat = true };

    public Task<List<TokenRow>> Of(string playerId) => database.Read(db => db.TokensOf(playerId));

    public Task<Outcome<NewToken>> Create(Visitor owner, string name)
    {
        var secret = $"games_{Values.NewId(40)}";
        var token = new TokenRow
        {
            Id = Values.NewId(26),
            PlayerId = owner.Id,
            Name = name,
            Hash = HashOf(secret),
            CreatedAt = clock.Now(),
        };
        return database.Write<Outcome<NewToken>>(db =>
        {
            // A new password or a ban may have come since the request was let in, and no token may outlive those.
            if (!sessions.IsAlive(db, owner.SessionId, owner.Id))
            {
                return new Refusal(RefusalKind.NeedsAccount, Problem.NoSession.Text);
            }

            if (db.TokensOf(owner.Id).Count >= MaxTokens)
            {
                return TooMany;
            }

            db.AddToken(token);
            return new NewToken(token.Id, secret);
        });
    }

    public async Task<Refusal?> Revoke(string playerId, string id)
    {
        var refusal = await database.Write(db =>
        {
            if (!db.TokensOf(playerId).Exists(token => token.Id == id))
            {
                return Unknown;
            }

            Sessions.EndOne(db, id);
            db.ExpireRevokedTokens(playerId, clock.Now() + KeepRevokedMs);
            return null;
        });
        if (refusal is null)
        {
            streams.CloseSessions(id);
        }
        return refusal;
    }

    /// <summary>Whose session a token is, if it ever was one. The library then asks whether that session is still alive.</summary>
    public async Task<Visitor?> Find(string token)
    {
        var hash = HashOf(token);
        var row = await database.ReadOneStatement(db => db.FindToken(hash));
        if (row is null)
        {
            return null;
        }

        if (clock.Now() - (row.UsedAt ?? 0) >= RecordUseAfterMs)
        {
            // A full disk must not keep a bot from reading, so failing is no error.
            var recording = database.Write(db => db.RecordTokenUse(row.Id, clock.Now()));
            await recording.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
        return new Visitor(row.PlayerId, SessionId: row.Id, Player: null);
    }

    // A guest has no tokens.
    public void MoveToAccount(IDbConnection db, string guestId, string accountId) { }

    public void Delete(IDbConnection db, string playerId) => db.DeleteTokensOf(playerId);

    // A token has 200 random bits, so a fast hash is as hard to guess from as a slow one.
    static string HashOf(string token) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));
}
