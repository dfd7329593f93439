using System.CommandLine;
using System.Data.Common;
using Games.Db;
using Games.Db.Postgres;
using Games.Infrastructure.Hosting;

namespace Games.Features.Upkeep;

/// <summary>The commands that copy the database.</summary>
internal static class StorageCli
{
    static readonly string[] DatabaseFiles = ["games.db", "games.db-wal", "games.db-shm", DataFolder.LockFile];

    public static void AddStorageCli(this CommandLine commandLine)
    {
        var file = new Argument<string>("FILE");
        var backup = new Command("backup") { file };
        backup.SetAction(parsed =>
            Backup(parsed.GetRequiredValue(file), new ExistingStorage(commandLine.SettingFlags))
        );
        commandLine.Add(backup);

        var copy = new Command("copy-to-postgres");
        copy.SetAction(_ => CopyToPostgres(new ExistingStorage(commandLine.SettingFlags)));
        commandLine.Add(copy);
    }

    /// <summary>It takes no lock on the data folder, so it works while the server runs.</summary>
    static void Backup(string file, ExistingStorage storage)
    {
        if (storage.Postgres is not null)
        {
            throw new StartupException(
                "The setting Database:Postgres is set, and PostgreSQL has its own backups: use pg_dump."
            );
        }

        var from = DataFolder.DatabaseIn(storage.Folder());
        var to = Path.GetFullPath(file);
        if (to == from || IsFileOfADatabase(to))
        {
            throw new StartupException($"{to} is the database itself, or one of its files. Name another.");
        }

        try
        {
            DatabaseFile.Backup(from, to);
        }
        catch (Exception error)
            when (error is DbException or StorageException or IOException or UnauthorizedAccessException)
        {
            throw new StartupException($"Cannot write a backup to {to}: {error.Message}");
        }
        Console.WriteLine($"Wrote {to}");
    }

    // A link can give one folder many paths, so a data folder is known by the lock file in it.
    static bool IsFileOfADatabase(string path)
    {
        var folder = Path.GetDirectoryName(path) ?? path;
        var isDataFolder = File.Exists(Path.Combine(folder, DataFolder.LockFile));
        return isDataFolder && DatabaseFiles.Contains(Path.GetFileName(path), StringComparer.OrdinalIgnoreCase);
    }

    static async Task CopyToPostgres(ExistingStorage storage)
    {
        var target = storage.Postgres
            ?? throw new StartupException("Say where to, with the setting Database:Postgres.");
        var folder = storage.Folder();
        // A server that went on would acknowledge moves that the copy lacks.
        using var locked = storage.LockFolder();
        using var database = Databases.OpenSqlite(folder);
        try
        {
            await database.Read(db => Copier.Copy(db, target, Console.WriteLine));
        }
        catch (Exception error) when (Databases.IsPostgresFault(error))
        {
            throw new StartupException($"Cannot copy to PostgreSQL (the setting Database:Postgres): {error.Message}");
        }
        Console.WriteLine(
            $"Copied and verified. {folder} is no longer needed once servers run with this Database:Postgres."
        );
    }
}
