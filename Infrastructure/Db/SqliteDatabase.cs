using System.Collections.Concurrent;
using System.Data;
using Dapper;
using DbUp;
using Microsoft.Data.Sqlite;

namespace LivePages;

/// <summary>One file, with many readers and one <see cref="Writer"/>.</summary>
internal sealed class SqliteDatabase : Database
{
    readonly string connectionString;
    readonly ConcurrentBag<PreparingConnection> readers = [];
    readonly Writer writer;
    volatile bool isDisposed;

    static SqliteDatabase()
    {
        // SQLite counts its memory under one lock for all connections, which they then wait for.
        const int memoryStatistics = 9;
        SQLitePCL.Batteries_V2.Init();
        _ = SQLitePCL.raw.sqlite3_config(memoryStatistics, 0);
    }

    /// <param name="mayMigrate">False where an older server may be using the file.</param>
    public SqliteDatabase(string path, Migrations migrations, Metrics metrics, bool mayMigrate)
    {
        Traces = metrics.DatabaseTraces;
        IsNew = !File.Exists(path);
        DatabaseFile.CheckNotEmpty(path);
        connectionString = new SqliteConnectionStringBuilder
        {
            DataSource = path,
            ForeignKeys = true,
            Pooling = false,
            DefaultTimeout = 3,
        }.ToString();

        var connection = Open();
        try
        {
            DatabaseFile.CheckIntegrity(connection);
            var tables = Tables(connection);
            var pending = migrations.Pending(connection, tables);
            if (pending.Length > 0 && !mayMigrate)
            {
                throw new StorageException("it is from an older version. Restart the server on this version first.");
            }

            // On macOS a plain fsync leaves the data in the drive's cache.
            connection.Execute("pragma journal_mode = wal; pragma synchronous = full; pragma fullfsync = on");
            Migrate(connection, path, pending, isEmpty: tables.Count == 0);
        }
        catch
        {
            connection.Dispose();
            throw;
        }
        writer = new Writer(connection, metrics);
    }

    public bool IsNew { get; }

    public override string Name => "sqlite";

    /// <summary>The tables in the order that they were made, so each comes after those that it refers to.</summary>
    public static List<string> Tables(IDbConnection db) =>
        db.Query<string>(
                "select name from sqlite_master where type = 'table' and name not like 'sqlite%' order by rowid"
            )
            .AsList();

    public override Task<T> Read<T>(Func<IDbConnection, T> query) =>
        WithReader(connection =>
        {
            connection.Run("begin");
            var result = query(connection);
            connection.Run("commit");
            return result;
        });

    public override Task<T> ReadOneStatement<T>(Func<IDbConnection, T> query) => WithReader(query);

    /// <summary>SQLite answers in microseconds, so this runs on the caller's thread.</summary>
    Task<T> WithReader<T>(Func<PreparingConnection, T> query)
    {
        PreparingConnection? connection = null;
        try
        {
            connection = readers.TryTake(out var idle) ? idle : Open();
            var result = query(connection);
            readers.Add(connection);
            return Task.FromResult(result);
        }
        catch (Exception error)
        {
            connection?.Dispose();
            return Task.FromException<T>(StorageException.Wrap(error));
        }
    }

    protected override void Close()
    {
        isDisposed = true;
        while (readers.TryTake(out var connection))
        {
            connection.Dispose();
        }

        writer.Dispose();
    }

    protected override Task<T> Commit<T>(Func<IDbConnection, T> change) => writer.Queue(change);

    // A database that holds anything is copied first, beside itself.
    void Migrate(IDbConnection db, string path, Migration[] pending, bool isEmpty)
    {
        if (pending.Length == 0)
        {
            return;
        }
        if (!isEmpty)
        {
            var firstNumber = pending.Min(migration => migration.Number);
            DatabaseFile.Copy(db, Path.ChangeExtension(path, $"before-{firstNumber}.db"));
        }

        Migrations.Run(DeployChanges.To.SqliteDatabase(connectionString), pending);
    }

    PreparingConnection Open()
    {
        // A read that comes after shutdown would otherwise make the files again.
        ObjectDisposedException.ThrowIf(isDisposed, this);
        var connection = new PreparingConnection(connectionString);
        connection.Open();
        return connection;
    }
}
