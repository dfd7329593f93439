using System.Data;
using Games.Db;
using Games.Infrastructure.Sessions;

namespace Games.Infrastructure.Accounts;

/// <summary>An account whose password was just checked, and the hash that it should have from now on.</summary>
internal sealed record Proof(AccountRow Account, string Hash);

/// <summary>Accounts, without HTTP. Each change, with what it does to sessions, is one transaction.</summary>
internal sealed class AccountStore(Database database, Passwords passwords, SessionStore sessions, TimeProvider clock)
{
    public Task<AccountRow?> Find(string name) => database.Read(db => db.FindAccount(Names.Key(name)));

    /// <summary>Gives the visitor in their new session, or null if the name is taken.</summary>
    public async Task<Visitor?> Register(Visitor visitor, string name, string password)
    {
        var account = new AccountRow { PlayerId = Values.NewId(16), Name = name, PasswordHash = await passwords.Hash(password) };
        return await database.Write(db =>
        {
            if (db.FindAccount(Names.Key(name)) is not null) return null;
            db.AddAccount(account, Names.Key(name), clock.Now());
            return Become(db, visitor, account.Player);
        });
    }

    /// <summary>Null for an unknown name and for a wrong password alike.</summary>
    public async Task<Proof?> Prove(string name, string password)
    {
        var account = await Find(name);
        return await passwords.Verify(account?.PasswordHash, password) is { } hash && account is not null ? new Proof(account, hash) : null;
    }

    /// <summary>Gives the visitor in their new session, or null if the password was changed while it was being checked.</summary>
    public Task<Visitor?> LogIn(Visitor visitor, Proof proof) =>
        database.Write(db => db.ReplaceHash(proof.Account, proof.Hash) ? Become(db, visitor, proof.Account.Player) : null);

    /// <summary>Ends every session of the account but one. False if another change got there first.</summary>
    public async Task<bool> SetPassword(AccountRow account, string password, string keptSession = "")
    {
        var hash = await passwords.Hash(password);
        return await database.Write(db =>
        {
            if (!db.ReplaceHash(account, hash)) return false;
            db.EndSessionsOf(account.PlayerId, keptSession);
            return true;
        });
    }

    public Task Delete(AccountRow account) => database.Write(db =>
    {
        db.DeleteAccount(account.PlayerId);
        db.EndSessionsOf(account.PlayerId, keptSession: "");
    });

    Visitor Become(IDbConnection db, Visitor before, Player account)
    {
        if (before.Player is { Kind: PlayerKind.Guest })
        {
            db.AdoptGuest(before.Id, account.Id);
            db.RecountTally(account.Id);
        }
        return sessions.Replace(db, before, account);
    }
}
