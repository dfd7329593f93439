using System.Data;

namespace Games.Features.Auth;

/// <summary>An account whose password was just checked, and the hash that it should have from now on.</summary>
internal sealed record VerifiedAccount(AccountRow Account, string Hash);

/// <summary>Accounts, without HTTP. Each change, with what it does to sessions, is one transaction.</summary>
internal sealed class AccountStore(
    Database database,
    Passwords passwords,
    Sessions sessions,
    IEnumerable<IPlayerData> playerData,
    IEnumerable<IAccountListener> listeners,
    TimeProvider clock
)
{
    public static readonly Text NameIsTaken = T("That username is taken.");

    /// <summary>
    /// The account of exactly this name, or else the only one that has it in another language's case.
    /// </summary>
    public Task<AccountRow?> Find(string name) =>
        database.Read(db =>
        {
            var exact = db.FindAccount(Names.Key(name));
            var near = db.AccountsWithLoginKey(Usernames.LoginKey(name));
            return exact ?? (near.Count == 1 ? near[0] : null);
        });

    /// <summary>Why an account cannot be given this name, or null.</summary>
    public async Task<Text?> CheckIsFree(string name)
    {
        var existing = await Find(name);
        if (existing is not null)
        {
            return NameIsTaken;
        }
        var hasLookAlike = await database.Read(db => db.HasLookAlike(NameForms.Of(playerId: "", name)));
        return hasLookAlike ? T("That username looks too much like one that is taken.") : null;
    }

    /// <summary>Null if the name, or one like it, was taken since <see cref="CheckIsFree"/>.</summary>
    public async Task<Visitor?> Register(Visitor visitor, string name, string password, bool isBot = false)
    {
        var hash = await passwords.Hash(password);
        var account = new AccountRow
        {
            PlayerId = Values.NewId(16),
            Name = name,
            Kind = isBot ? PlayerKind.BotAccount : PlayerKind.Account,
            PasswordHash = hash,
        };
        return await database.Write(db =>
        {
            var forms = NameForms.Of(account.PlayerId, name);
            if (db.FindAccount(Names.Key(name)) is not null || db.HasLookAlike(forms))
            {
                return null;
            }

            db.AddAccount(account, Names.Key(name), clock.Now());
            db.SaveNameForms(forms);
            if (visitor.Player is { Kind: PlayerKind.Guest })
            {
                foreach (var listener in listeners)
                {
                    listener.GuestRegisters(db, visitor);
                }
            }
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
    /// Null if the password was changed, or the account was banned, while the password was being checked.
    /// </summary>
    public Task<Visitor?> LogIn(Visitor visitor, VerifiedAccount verified) =>
        database.Write(db =>
        {
            if (db.IsBanned(verified.Account.PlayerId))
            {
                return null;
            }
            var isUnchanged = db.ReplaceHash(verified.Account, verified.Hash);
            return isUnchanged ? StartSession(db, visitor, verified.Account.Player) : null;
        });

    /// <summary>Ends every session of the account but one. False if another change got there first.</summary>
    public async Task<bool> ChangePassword(AccountRow account, string password, string keptSession)
    {
        var hash = await passwords.Hash(password);
        return await database.Write(db => ReplacePassword(db, account, hash, keptSession));
    }

    /// <summary>
    /// For an owner who is locked out. It ends every session and every other way in. False if another change got there first.
    /// </summary>
    /// <param name="mayReset">Is asked in the same transaction.</param>
    public async Task<bool> ResetPassword(
        AccountRow account,
        string password,
        Func<IDbConnection, bool>? mayReset = null
    )
    {
        var hash = await passwords.Hash(password);
        return await database.Write(db =>
        {
            if (mayReset?.Invoke(db) == false)
            {
                return false;
            }
            var isReplaced = ReplacePassword(db, account, hash, keptSession: "");
            if (isReplaced)
            {
                db.EndOtherLogins(account.PlayerId);
            }
            return isReplaced;
        });
    }

    /// <summary>
    /// Gives an account another name, inside the caller's transaction. The old one still logs in, since its owner may
    /// not know the new. False if the name is taken.
    /// </summary>
    public static bool Rename(IDbConnection db, Player account, string name)
    {
        var forms = NameForms.Of(account.Id, name);
        if (db.FindAccount(Names.Key(name)) is not null || db.HasLookAlike(forms))
        {
            return false;
        }
        db.RenameAccount(forms, Names.Key(name));
        return true;
    }

    /// <summary>It also deletes what is left of the guests that the account once was.</summary>
    public async Task Delete(AccountRow account)
    {
        foreach (var data in playerData)
        {
            await data.BeforeDelete(account.PlayerId);
        }

        var ids = await database.Write(db =>
        {
            List<string> identities = [account.PlayerId, .. db.GuestsWhoBecame(account.PlayerId)];
            foreach (var data in playerData)
            {
                identities.ForEach(id => data.Delete(db, id));
            }

            db.DeleteAccount(account.PlayerId, clock.Now());
            Sessions.EndAllOf(db, account.PlayerId);
            return identities;
        });

        foreach (var data in playerData)
        {
            await data.AfterDelete(ids);
        }
    }

    /// <summary>Makes a browser this player, inside the caller's transaction. A guest brings along all that they have.</summary>
    public Visitor StartSession(IDbConnection db, Visitor before, Player player)
    {
        var after = sessions.Replace(db, before, player);
        var wasGuest = before.Player is { Kind: PlayerKind.Guest };
        if (wasGuest || before.Id == player.Id)
        {
            foreach (var listener in listeners)
            {
                listener.SessionContinues(db, before, after);
            }
        }

        if (wasGuest)
        {
            AdoptGuest(db, before, after);
        }
        else if (before.Player is null)
        {
            foreach (var data in playerData)
            {
                data.MoveVisitorToAccount(db, before.Id, player.Id);
            }
        }
        return after;
    }

    static bool ReplacePassword(IDbConnection db, AccountRow account, string hash, string keptSession)
    {
        var isReplaced = db.ReplaceHash(account, hash);
        if (isReplaced)
        {
            Sessions.EndAllOf(db, account.PlayerId, keptSession);
        }
        return isReplaced;
    }

    void AdoptGuest(IDbConnection db, Visitor guest, Visitor player)
    {
        db.AdoptGuest(guest.Id, player.Id);
        foreach (var data in playerData)
        {
            data.MoveToAccount(db, guest.Id, player.Id);
        }

        // On any other device the guest would be left with nothing.
        Sessions.EndAllOf(db, guest.Id);
    }
}
