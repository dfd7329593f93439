using System.Data;
using Dapper;
using Microsoft.Data.Sqlite;

namespace LivePages;

/// <summary>The database as a file: checking it, copying it, and taking a copy back.</summary>
internal static class DatabaseFile
{
    /// <summary>
    /// A copy that failed leaves an empty file, which SQLite would take for a new database and drop the log beside it.
    /// </summary>
    public static void CheckNotEmpty(string path)
    {
        if (new FileInfo(path) is { Exists: true, Length: 0 })
        {
            throw new StorageException(
                "it is damaged (the file is empty). Restore a backup, or delete it to start afresh."
            );
        }
    }

    public static void CheckIntegrity(IDbConnection db)
    {
        var verdict = db.ExecuteScalar<string>("pragma quick_check(1)");
        if (verdict != "ok")
        {
            throw new StorageException($"it is damaged ({verdict?.ReplaceLineEndings(" ")}). Restore a backup.");
        }
    }

    /// <summary>Copies a database that may be in use, without migrating it.</summary>
    public static void Backup(string path, string to)
    {
        CheckNotEmpty(path);
        var source = new SqliteConnectionStringBuilder
        {
            DataSource = path,
            Mode = SqliteOpenMode.ReadWrite,
            Pooling = false,
        };
        using var db = new SqliteConnection(source.ToString());
        CheckIntegrity(db);
        Copy(db, to);
    }

    /// <summary>
    /// Writes one consistent snapshot. An earlier file of that name stays until the new one is whole and on disk.
    /// </summary>
    public static void Copy(IDbConnection db, string to)
    {
        var partial = $"{to}.partial";
        try
        {
            File.WriteAllBytes(partial, []);
            // It holds password hashes and the keys to every cookie.
            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(partial, UnixFileMode.UserRead | UnixFileMode.UserWrite);
            }

            db.Execute("vacuum into @partial", new { partial });
            using (var written = File.OpenWrite(partial))
            {
                written.Flush(flushToDisk: true);
            }

            File.Move(partial, to, overwrite: true);
        }
        finally
        {
            if (File.Exists(partial))
            {
                File.Delete(partial);
            }
        }
    }

    /// <summary>
    /// A crash leaves a write-ahead log, and SQLite would play it into a backup that was put in the database's place.
    /// A backup's header says that it has no log, so such a log is set aside. Call this only while nothing has the file
    /// open.
    /// </summary>
    public static void SetAsideForeignLog(string path)
    {
        const int formatOffset = 18;
        const int withoutLog = 1;
        if (!File.Exists(path))
        {
            return;
        }

        // The file is opened for writing, so that a missing permission shows before anything starts.
        using var file = File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        file.Position = formatOffset;
        var isBackup = file.ReadByte() == withoutLog;
        if (isBackup && File.Exists($"{path}-wal"))
        {
            File.Move($"{path}-wal", $"{path}-wal.before-restore", overwrite: true);
        }
    }
}
