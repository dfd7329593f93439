using System.CommandLine;
using System.Data.Common;

namespace LivePages;

/// <summary>The commands that copy the database.</summary>
internal sealed class StorageCommands(CommandLine commandLine, IReadOnlyDictionary<string, string> rowsNotCopied)
{
    public void AddAll()
    {
        var file = new Argument<string>("FILE");
        var backup = new Command("backup", "Write a consistent copy of the database") { file };
        backup.SetAction(parsed => Backup(parsed.GetRequiredValue(file), new ExistingData(commandLine)));
        commandLine.Add(backup);

        var copy = new Command(
            "copy-to-postgres",
            "Copy the data folder into the empty database of Database:Postgres, and verify it"
        );
        copy.SetAction(_ => CopyToPostgres(new ExistingData(commandLine)));
        commandLine.Add(copy);
    }

    /// <summary>It takes no lock on the data folder, so it works while the server runs.</summary>
    void Backup(string file, ExistingData storage)
    {
        if (storage.Postgres is not null)
        {
            throw new StartupException(
                "The setting Database:Postgres is set, and PostgreSQL has its own backups: use pg_dump."
            );
        }

        var from = DataFolder.DatabaseIn(storage.Folder(), commandLine.App);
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
    bool IsFileOfADatabase(string path)
    {
        var folder = Path.GetDirectoryName(path) ?? path;
        var isDataFolder = File.Exists(DataFolder.LockFileIn(folder, commandLine.App));
        var name = commandLine.App.Name;
        string[] ownFiles = [$"{name}.db", $"{name}.db-wal", $"{name}.db-shm", $"{name}.lock"];
        return isDataFolder && ownFiles.Contains(Path.GetFileName(path), StringComparer.OrdinalIgnoreCase);
    }

    async Task CopyToPostgres(ExistingData storage)
    {
        var target = storage.Postgres
            ?? throw new StartupException("Say where to, with the setting Database:Postgres.");
        var folder = storage.Folder();
        // A server that went on would acknowledge changes that the copy lacks.
        using var locked = storage.LockFolder();
        using var database = storage.Databases().OpenSqlite(folder, mayMigrate: true);
        try
        {
            var tables = await database.Read(SqliteDatabase.Tables);
            var copier = new Copier(storage.Databases(hasJsonStore: tables.Contains("records")), rowsNotCopied);
            await database.Read(db => copier.Copy(db, target, Console.WriteLine));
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
