using System.Data;
using Dapper;

namespace Games.Db;

internal sealed class AccountRow
{
    public required string PlayerId { get; init; }
    public required string Name { get; init; }
    public required string PasswordHash { get; init; }
    public bool Banned { get; init; }

    public Player Player => new(PlayerId, Name, PlayerKind.Account);
}

internal static class AccountQueries
{
    public static AccountRow? FindAccount(this IDbConnection db, string nameKey) =>
        db.QuerySingleOrDefault<AccountRow>(
            """
            select a.player_id, p.name, p.banned, a.password_hash
            from accounts a join players p on p.id = a.player_id
            where a.name_key = @nameKey
            """,
            new { nameKey }
        );

    public static void AddAccount(this IDbConnection db, AccountRow account, string nameKey, long now) =>
        db.Execute(
            """
            insert into players (id, name, kind, created_at) values (@PlayerId, @Name, 'account', @now);
            insert into accounts (player_id, name_key, password_hash) values (@PlayerId, @nameKey, @PasswordHash)
            """,
            new
            {
                account.PlayerId,
                account.Name,
                account.PasswordHash,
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

    /// <summary>The player's row stays, without the name, because their opponents' games refer to it.</summary>
    public static void DeleteAccount(this IDbConnection db, string playerId) =>
        db.Execute(
            """
            delete from accounts where player_id = @playerId;
            update players set name = '', kind = 'deleted' where id = @playerId
            """,
            new { playerId }
        );

    /// <summary>
    /// Gives an account a guest's messages and games, except games where it would then hold two seats.
    /// </summary>
    public static void AdoptGuest(this IDbConnection db, string guest, string account) =>
        db.Execute(
            """
            update games
            set revision = revision + 1,
                request_id = null,
                host_id = case when host_id = @guest then @account else host_id end
            where id in (select game_id from seats where player_id = @guest)
                and id not in (select game_id from seats where player_id = @account);

            update seats set player_id = @account
            where player_id = @guest and game_id not in (select game_id from seats where player_id = @account);

            update players set became = @account where id = @guest
            """,
            new { guest, account }
        );
}
