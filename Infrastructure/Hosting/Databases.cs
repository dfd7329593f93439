using System.Data.Common;
using System.Net.Sockets;
using Games.Db;
using Games.Db.Postgres;
using Games.Infrastructure.Settings;
using Microsoft.Data.Sqlite;

namespace Games.Infrastructure.Hosting;

/// <summary>Opens a database, or says in one line why it cannot.</summary>
internal static class Databases
{
    public static Database Open(IServiceProvider services)
    {
        var postgres = services.GetSettings<DatabaseOptions>().Postgres;
        return postgres is null ? OpenSqlite(services.GetRequiredService<DataFolder>().Root) : OpenPostgres(postgres);
    }

    public static SqliteDatabase OpenSqlite(string folder, bool mayMigrate = true)
    {
        var file = DataFolder.DatabaseIn(folder);
        try
        {
            return new SqliteDatabase(file, mayMigrate);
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

    public static Database OpenPostgres(string connectionString, bool mayMigrate = true)
    {
        try
        {
            return new PostgresDatabase(connectionString, mayMigrate);
        }
        catch (Exception error) when (IsPostgresFault(error))
        {
            throw new StartupException($"Cannot open PostgreSQL (the setting Database:Postgres): {error.Message}");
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
