using System.Data;
using Games.Db;
using Games.Infrastructure.Sessions;

namespace Games.Infrastructure.Accounts;

/// <summary>An account whose password was just checked, and the hash that it should have from now on.</summary>
internal sealed record VerifiedAccount(AccountRow Account, string Hash);

/// <summary>Accounts, without HTTP. Each change, with what it does to sessions, is one transaction.</summary>
internal sealed class AccountStore(
    Database database,
    Passwords passwords,
    SessionStore sessions,
    IEnumerable<IPlayerData> playerData,
    TimeProvider clock
)
{
    public Task<AccountRow?> Find(string name) => database.Read(db => db.FindAccount(Names.Key(name)));

    /// <summary>Gives the visitor in their new session, or null if the name is taken.</summary>
    public async Task<Visitor?> Register(Visitor visitor, string name, string password)
    {
        var hash = await passwords.Hash(password);
        var account = new AccountRow
        {
            PlayerId = Values.NewId(16),
            Name = name,
            PasswordHash = hash,
        };
        return await database.Write(db =>
        {
            if (db.FindAccount(Names.Key(name)) is not null)
            {
                return null;
            }

            db.AddAccount(account, Names.Key(name), clock.Now());
            return StartSession(db, visitor, account.Player);
        });
    }

    /// <summary>Null for an unknown name and for a wrong password alike.</summary>
    public async Task<VerifiedAccount?> Verify(string name, string password)
    {
        var account = await Find(name);
        var hash = await passwords.Verify(account?.PasswordHash, password);
        return account is null || hash is null ? null : new VerifiedAccount(account, hash);
    }

    /// <summary>
    /// Gives the visitor in their new session, or null if the password was changed while it was being checked.
    /// </summary>
    public Task<Visitor?> LogIn(Visitor visitor, VerifiedAccount verified) =>
        database.Write(db =>
        {
            var isUnchanged = db.ReplaceHash(verified.Account, verified.Hash);
            return isUnchanged ? StartSession(db, visitor, verified.Account.Player) : null;
        });

    /// <summary>Ends every session of the account but one. False if another change got there first.</summary>
    public async Task<bool> SetPassword(AccountRow account, string password, string keptSession = "")
    {
        var hash = await passwords.Hash(password);
        return await database.Write(db =>
        {
            var isReplaced = db.ReplaceHash(account, hash);
            if (isReplaced)
            {
                db.EndSessionsOf(account.PlayerId, keptSession);
            }

            return isReplaced;
        });
    }

    public Task Delete(AccountRow account) =>
        database.Write(db =>
        {
            foreach (var data in playerData)
            {
                data.Delete(db, account.PlayerId);
            }

            db.DeleteAccount(account.PlayerId);
            db.EndSessionsOf(account.PlayerId, keptSession: "");
        });

    Visitor StartSession(IDbConnection db, Visitor before, Player account)
    {
        if (before.Player is { Kind: PlayerKind.Guest })
        {
            db.AdoptGuest(before.Id, account.Id);
            foreach (var data in playerData)
            {
                data.MoveToAccount(db, before.Id, account.Id);
            }
        }
        return sessions.Replace(db, before, account);
    }
}
