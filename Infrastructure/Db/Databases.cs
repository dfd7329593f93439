using System.Data.Common;
using System.Net.Sockets;
using Dapper;
using Microsoft.Data.Sqlite;

namespace LivePages;

/// <summary>Names a folder of the library whose tables the app needs.</summary>
internal sealed record NeedsTablesOf(string LibraryPart);

/// <summary>Opens a database, or says in one line why it cannot.</summary>
internal sealed class Databases(AppInfo app, IEnumerable<NeedsTablesOf> needs, Metrics metrics)
{
    readonly Migrations migrations = new(app, needs.Select(need => need.LibraryPart));

    public static Database Open(IServiceProvider services)
    {
        var databases = services.GetRequiredService<Databases>();
        var postgres = services.GetSettings<DatabaseOptions>().Postgres;
        if (postgres is not null)
        {
            return databases.OpenPostgres(postgres, mayMigrate: true);
        }

        return databases.OpenSqlite(services.GetRequiredService<DataFolder>().Root, mayMigrate: true);
    }

    public SqliteDatabase OpenSqlite(string folder, bool mayMigrate)
    {
        var file = DataFolder.DatabaseIn(folder, app);
        try
        {
            return new SqliteDatabase(file, migrations, metrics, mayMigrate);
        }
        catch (SqliteException error)
            when (error.SqliteErrorCode is SQLitePCL.raw.SQLITE_CORRUPT or SQLitePCL.raw.SQLITE_NOTADB)
        {
            throw new StartupException($"Cannot open {file}: it is damaged ({error.Message}). Restore a backup.");
        }
        catch (Exception error) when (error is SqliteException or StorageException or IOException)
        {
            throw new StartupException($"Cannot open {file}: {error.Message}");
        }
    }

    public Database OpenPostgres(string connectionString, bool mayMigrate)
    {
        try
        {
            return new PostgresDatabase(connectionString, migrations, metrics, mayMigrate);
        }
        catch (Exception error) when (IsPostgresFault(error))
        {
            throw new StartupException($"Cannot open PostgreSQL (the setting Database:Postgres): {error.Message}");
        }
    }

    /// <summary>How many rows each table has when the migrations alone have filled it.</summary>
    public Dictionary<string, long> CountSeededRows()
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            using var fresh = OpenSqlite(folder.FullName, mayMigrate: true);
            var counting = fresh.Read(db =>
                SqliteDatabase
                    .Tables(db)
                    .ToDictionary(
                        table => table.ToLowerInvariant(),
                        table => db.ExecuteScalar<long>($"select count(*) from {table}")
                    )
            );
            return counting.GetAwaiter().GetResult();
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    public static bool IsPostgresFault(Exception error) =>
        error
            is DbException
                or StorageException
                or SocketException
                or IOException
                or ArgumentException
                or TimeoutException;
}
