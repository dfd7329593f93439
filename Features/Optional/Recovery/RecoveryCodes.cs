using System.Data;
using System.Security.Cryptography;
using System.Text;
using Dapper;
using Games.Features.Auth;
using RazorSlices;

namespace Games.Features.Optional.Recovery;

/// <summary>Each account's one recovery code. Only its hash is stored.</summary>
internal sealed class RecoveryCodes(Database database, Sessions sessions, UnsavedCode unsaved, TimeProvider clock)
    : IAccountListener,
        IAccountSection
{
    /// <summary>Replaces the account's code. Null if its session has ended meanwhile.</summary>
    public Task<string?> Renew(Visitor account)
    {
        const string sql = """
            insert into recovery_codes (player_id, hash, created_at) values (@Id, @hash, @now)
            on conflict (player_id) do update set hash = excluded.hash, created_at = excluded.created_at
            """;
        var code = string.Join('-', Values.NewId(20).Chunk(4).Select(group => new string(group)));
        return database.Write(db =>
        {
            if (!sessions.IsAlive(db, account.SessionId, account.Id))
            {
                return null;
            }
            db.AllowOtherLogins(account.Id);
            db.Execute(
                sql,
                new
                {
                    account.Id,
                    hash = HashOf(code),
                    now = clock.Now(),
                }
            );
            return code;
        });
    }

    /// <summary>Makes a new code, which this browser's next pages show.</summary>
    public async Task RenewAndShow(HttpContext http, Visitor account)
    {
        var code = await Renew(account);
        if (code is not null && http.Request.WantsPage())
        {
            unsaved.Keep(http, account, code);
        }
    }

    public static bool IsCodeOf(IDbConnection db, string accountId, string typed) =>
        db.ExecuteScalar<bool>(
            "select exists (select 1 from recovery_codes where player_id = @accountId and hash = @hash)",
            new { accountId, hash = HashOf(typed) }
        );

    public Task Registered(HttpContext http, Visitor account) => RenewAndShow(http, account);

    public async Task<RazorSlice> Read(Player account)
    {
        const string sql = "select created_at from recovery_codes where player_id = @Id";
        var madeAt = await database.Read(db => db.ExecuteScalar<long?>(sql, new { account.Id }));
        return RecoverySection.Create(new RecoveryView(new AccountForm(ReturnUrl: ""), madeAt));
    }

    // A code has 100 random bits, so a fast hash will do. Capitals, spaces and dashes do not count.
    static string HashOf(string typed)
    {
        var letters = string.Concat(Names.Key(typed).Where(char.IsLetterOrDigit));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(letters)));
    }
}

/// <param name="MadeAt">Null if the account has no code, or if the page does not say.</param>
public sealed record RecoveryView(AccountForm Form, long? MadeAt);
