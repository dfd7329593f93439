using System.Collections.Concurrent;
using System.Data;
using System.Diagnostics;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Games.Db;

/// <summary>
/// The SQLite file, which is the truth about everything. Queries are extension methods on a connection, beside this
/// file; <see cref="Read"/> and <see cref="Write"/> run them in a transaction.
/// </summary>
internal sealed class Database : IDisposable
{
    static readonly ActivitySource Traces = new("Games.Db");

    readonly string connectionString;
    readonly ConcurrentBag<SqliteConnection> readers = [];
    readonly Writer writer;

    static Database() => DefaultTypeMap.MatchNamesWithUnderscores = true;

    /// <param name="mayMigrate">False where an older server may be using the file.</param>
    public Database(string path, bool mayMigrate = true)
    {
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
            var pending = Migrations.Pending(connection);
            if (pending.Length > 0 && !mayMigrate) throw new StorageException("it is from an older version. Restart the server on this version first.");
            connection.Execute("pragma journal_mode = wal; pragma synchronous = full");
            Migrations.Apply(connection, path, connectionString, pending);
        }
        catch
        {
            connection.Dispose();
            throw;
        }
        writer = new Writer(connection);
    }

    public bool IsNew { get; }

    /// <summary>Reads one consistent snapshot. SQLite answers in microseconds, so this runs on the caller's thread.</summary>
    public Task<T> Read<T>(Func<IDbConnection, T> query)
    {
        SqliteConnection? connection = null;
        try
        {
            connection = readers.TryTake(out var idle) ? idle : Open();
            connection.Execute("begin transaction");
            var result = query(connection);
            connection.Execute("commit transaction");
            readers.Add(connection);
            return Task.FromResult(result);
        }
        catch (Exception error)
        {
            connection?.Dispose();
            return Task.FromException<T>(StorageException.Wrap(error));
        }
    }

    /// <summary>Completes once the whole change is on disk. If it throws, none of it is.</summary>
    public async Task<T> Write<T>(Func<IDbConnection, T> change)
    {
        using var span = Traces.StartActivity("database write");
        return await writer.Queue(change);
    }

    public Task Write(Action<IDbConnection> change) => Write(connection =>
    {
        change(connection);
        return true;
    });

    public void Dispose()
    {
        while (readers.TryTake(out var connection)) connection.Dispose();
        writer.Dispose();
    }

    PreparingConnection Open()
    {
        var connection = new PreparingConnection(connectionString);
        connection.Open();
        return connection;
    }
}
