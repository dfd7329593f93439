using System.Data;
using System.Data.Common;
using Games.Db;
using Games.Db.Postgres;
using Games.Infrastructure.Accounts;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Sessions;

namespace Games.Features.Upkeep;

/// <summary>The program's other commands. But for the copy, they take no lock on the data folder, so they work while the server runs.</summary>
internal static class HostCommands
{
    public static string Help()
    {
        using var text = new StreamReader(typeof(HostCommands).Assembly.GetManifestResourceStream("help.txt")!);
        return text.ReadToEnd();
    }

    public static Task Backup(string file, string[] flags)
    {
        var settings = Read(flags);
        if (settings.Postgres is not null) throw new StartupException("The setting Database:Postgres is set, and PostgreSQL has its own backups: use pg_dump.");
        var (from, to) = (DataFolder.DatabaseIn(FolderOf(settings)), Path.GetFullPath(file));
        // By what lies beside it, since a link can give one folder many paths.
        var isInUse = File.Exists(Path.Combine(Path.GetDirectoryName(to) ?? to, DataFolder.LockFile))
            && Path.GetFileName(to).ToLowerInvariant() is "games.db" or "games.db-wal" or "games.db-shm" or DataFolder.LockFile;
        if (isInUse || to == from) throw new StartupException($"{to} is the database itself, or one of its files. Name another.");
        try
        {
            DatabaseFile.Backup(from, to);
            return Console.Out.WriteLineAsync($"Wrote {to}");
        }
        catch (Exception error) when (error is DbException or StorageException or IOException or UnauthorizedAccessException)
        {
            throw new StartupException($"Cannot write a backup to {to}: {error.Message}");
        }
    }

    public static async Task CopyToPostgres(string[] flags)
    {
        var settings = Read(flags);
        var (target, from) = (settings.Postgres ?? throw new StartupException("Say where to, with the setting Database:Postgres."), FolderOf(settings));
        // A server that went on would acknowledge moves that the copy lacks.
        using var locked = new DataFolder(settings);
        using var database = Databases.OpenSqlite(from);
        try
        {
            await database.Read(db => Copier.Copy(db, target, Console.WriteLine));
        }
        catch (Exception error) when (Databases.IsPostgresFault(error))
        {
            throw new StartupException($"Cannot copy to PostgreSQL (the setting Database:Postgres): {error.Message}");
        }
        Console.WriteLine($"Copied and verified. {from} is no longer needed once servers run with this Database:Postgres.");
    }

    public static async Task ResetPassword(string name, string[] flags)
    {
        using var database = Open(Read(flags));
        using var passwords = new Passwords(Passwords.Hasher());
        var accounts = new AccountStore(database, passwords, new SessionStore(database, TimeProvider.System), TimeProvider.System);
        var account = await accounts.Find(name) ?? throw new StartupException($"There is no account named \"{name}\".");

        var password = Values.NewId(16);
        if (!await accounts.SetPassword(account, password)) throw new StartupException("The account changed just now. Try again.");
        await Console.Error.WriteLineAsync($"{account.Name} is logged out everywhere. Their new password is:");
        Console.WriteLine(password);
    }

    public static async Task Ban(string name, bool banned, string[] flags)
    {
        using var database = Open(Read(flags));
        var (players, namesakes) = await database.Read(db => Named(db, name));
        if (players.Count == 0) throw new StartupException($"There is no player named \"{name}\".");

        await database.Write(db => players.ForEach(player =>
        {
            db.SetBanned(player.Id, banned);
            if (banned) db.EndSessionsOf(player.Id, keptSession: "");
        }));
        players.ForEach(player => Console.WriteLine($"{(banned ? "Banned" : "Unbanned")} the {player.Kind.Word()} {player.Name} ({player.Id})."));
        namesakes.ForEach(guest => Console.WriteLine($"Left alone the guest {guest.Name} ({guest.Id}). To mean them, give that id."));
    }

    /// <summary>The player with this id; else the account of this name; else every guest of this name.</summary>
    static (List<Player> Meant, List<Player> Namesakes) Named(IDbConnection db, string name)
    {
        if (db.FindPlayer(name) is { Kind: not PlayerKind.Bot } player) return ([player], []);
        var key = Names.Key(name);
        var guests = db.Guests().FindAll(guest => Names.Key(guest.Name) == key);
        return db.FindAccount(key) is { } account ? ([account.Player], guests) : (guests, []);
    }

    static Settings Read(string[] flags) => new(new SettingReader(Startup.CreateBuilder(flags).Configuration));

    static Database Open(Settings settings) =>
        settings.Postgres is { } postgres ? Databases.OpenPostgres(postgres, mayMigrate: false) : Databases.OpenSqlite(FolderOf(settings), mayMigrate: false);

    static string FolderOf(Settings settings) =>
        File.Exists(DataFolder.DatabaseIn(settings.DataDir)) ? settings.DataDir : throw new StartupException($"There is no database in {settings.DataDir} (the setting DataDir).");
}
