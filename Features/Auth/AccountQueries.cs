using System.Data;
using Dapper;

namespace Games.Features.Auth;

internal sealed class AccountRow
{
    public required string PlayerId { get; init; }
    public required string Name { get; init; }
    public required string PasswordHash { get; init; }
    public PlayerKind Kind { get; init; }
    public bool Banned { get; init; }

    public Player Player => new(PlayerId, Name, Kind);
}

/// <summary>The forms of an account's name by which it is found, or keeps others from passing for it.</summary>
internal sealed record NameForms(string PlayerId, string LoginKey, string Look, string LowerLook)
{
    public static NameForms Of(string playerId, string name) =>
        new(playerId, Usernames.LoginKey(name), LookAlikes.Look(name), LookAlikes.LowerLook(name));
}

internal static class AccountQueries
{
    const string SelectAccounts = """
        select a.player_id, p.name, p.kind, p.banned, a.password_hash from accounts a join players p on p.id = a.player_id
        """;

    public static AccountRow? FindAccount(this IDbConnection db, string nameKey) =>
        db.QuerySingleOrDefault<AccountRow>($"{SelectAccounts} where a.name_key = @nameKey", new { nameKey });

    public static List<AccountRow> AccountsWithLoginKey(this IDbConnection db, string loginKey) =>
        [.. db.Query<AccountRow>($"{SelectAccounts} where a.login_key = @loginKey", new { loginKey })];

    public static bool HasLookAlike(this IDbConnection db, NameForms name) =>
        db.ExecuteScalar<bool>(
            """
            select exists (
                select 1 from accounts
                where login_key = @LoginKey or look in (@Look, @LowerLook) or lower_look in (@Look, @LowerLook))
            """,
            name
        );

    public static void SaveNameForms(this IDbConnection db, NameForms name) =>
        db.Execute(
            "update accounts set login_key = @LoginKey, look = @Look, lower_look = @LowerLook where player_id = @PlayerId",
            name
        );

    public static void RenameAccount(this IDbConnection db, NameForms name, string nameKey) =>
        db.Execute(
            """
            update accounts
            set name_key = @nameKey, look = @Look, lower_look = @LowerLook
            where player_id = @PlayerId
            """,
            new
            {
                name.PlayerId,
                name.Look,
                name.LowerLook,
                nameKey,
            }
        );

    public static void AddAccount(this IDbConnection db, AccountRow account, string nameKey, long now) =>
        db.Execute(
            """
            insert into players (id, name, kind, created_at) values (@PlayerId, @Name, @kind, @now);
            insert into accounts (player_id, name_key, password_hash) values (@PlayerId, @nameKey, @PasswordHash)
            """,
            new
            {
                account.PlayerId,
                account.Name,
                account.PasswordHash,
                kind = account.Kind.Word(),
                nameKey,
                now,
            }
        );

    /// <summary>
    /// False if the password has changed, or the account has gone, since <paramref name="account"/> was read.
    /// </summary>
    public static bool ReplaceHash(this IDbConnection db, AccountRow account, string newHash)
    {
        const string sql = """
            update accounts set password_hash = @newHash
            where player_id = @PlayerId and password_hash = @PasswordHash
            """;
        return db.Execute(
                sql,
                new
                {
                    account.PlayerId,
                    account.PasswordHash,
                    newHash,
                }
            ) == 1;
    }

    /// <summary>The player's row stays, without the name, because other rows refer to it.</summary>
    public static void DeleteAccount(this IDbConnection db, string playerId, long now) =>
        db.Execute(
            """
            delete from accounts where player_id = @playerId;
            update players set name = '', kind = 'deleted', former_name = null, renamed_at = @now
            where id = @playerId or became = @playerId
            """,
            new { playerId, now }
        );

    /// <summary>Call this before storing a way into an account beside its password.</summary>
    public static void AllowOtherLogins(this IDbConnection db, string playerId) =>
        db.Execute(
            "insert into other_logins (player_id) values (@playerId) on conflict (player_id) do nothing",
            new { playerId }
        );

    public static void EndOtherLogins(this IDbConnection db, string playerId) =>
        db.Execute("delete from other_logins where player_id = @playerId", new { playerId });

    public static void AdoptGuest(this IDbConnection db, string guest, string account) =>
        db.Execute("update players set became = @account where id = @guest or became = @guest", new { guest, account });

    public static List<string> GuestsWhoBecame(this IDbConnection db, string accountId) =>
        [.. db.Query<string>("select id from players where became = @accountId", new { accountId })];

    public static bool IsBanned(this IDbConnection db, string id) =>
        db.ExecuteScalar<bool>("select banned from players where id = @id", new { id });

    /// <summary>The site's secret of this name, which is made the first time that it is asked for.</summary>
    public static string Secret(this IDbConnection db, string name)
    {
        const string insert = "insert into secrets (name, value) values (@name, @value) on conflict (name) do nothing";
        db.Execute(insert, new { name, value = Values.NewId(52) });
        return db.QuerySingle<string>("select value from secrets where name = @name", new { name });
    }
}
