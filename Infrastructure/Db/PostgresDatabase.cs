using System.Collections.Concurrent;
using System.Data;
using System.Diagnostics;
using Dapper;
using DbUp;
using Npgsql;

namespace LivePages;

/// <summary>
/// The database of several nodes. Writes are serializable and are run again after a
/// conflict, which gives them what SQLite's one writer does. Our queries block, so they run on threads of their own.
/// </summary>
internal sealed class PostgresDatabase : Database
{
    // Reads and writes each have this many threads, so that a write that waits for a lock holds up no page.
    const int Threads = 8;
    const long MigrationLock = 0x67616D6573;

    // A frozen node must not keep its locks. A scan of a small table would make any two writes to it conflict.
    static readonly string[] ServerSettings = ["idle_in_transaction_session_timeout=3000", "enable_seqscan=off"];
    static readonly string SetLocally = string.Concat(ServerSettings.Select(setting => $"set local {setting};"));
    static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    readonly BlockingCollection<Action> reads = [];
    readonly BlockingCollection<Action> writes = [];
    readonly NpgsqlDataSource source;
    readonly bool isBehindPooler;

    /// <param name="mayMigrate">False where an older server may be using the database.</param>
    public PostgresDatabase(string connectionString, Migrations migrations, Metrics metrics, bool mayMigrate)
    {
        Traces = metrics.DatabaseTraces;
        using (var db = Connect(connectionString))
        {
            Migrate(db, connectionString, migrations, mayMigrate);

            // A pooler such as PgBouncer makes up the process id that it greets us with.
            isBehindPooler = db.ExecuteScalar<int>("select pg_backend_pid()") != db.ProcessID;
        }

        // Behind a pooler each transaction may get another session, so nothing can be left in one.
        var options = string.Join(' ', ServerSettings.Select(setting => $"-c {setting}"));
        var sessionState = isBehindPooler ? "" : $"Max Auto Prepare=200;Options={options};";
        source = NpgsqlDataSource.Create(
            $"Timeout=3;Command Timeout=5;No Reset On Close=true;GSS Encryption Mode=Disable;{sessionState}{connectionString}"
        );
        for (var number = 0; number < Threads; number++)
        {
            StartThread(reads);
            StartThread(writes);
        }
    }

    public override string Name => "postgres";

    public static bool IsConnectionString(string text)
    {
        try
        {
            return !string.IsNullOrWhiteSpace(new NpgsqlConnectionStringBuilder(text).Host);
        }
        catch (Exception error)
            when (error is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            return false;
        }
    }

    /// <summary>A connection of its own, with no limit on how long a statement takes.</summary>
    public static NpgsqlConnection Connect(string connectionString)
    {
        var db = new NpgsqlConnection(Unhurried(connectionString));
        db.Open();
        return db;
    }

    public static List<string> Tables(IDbConnection db) =>
        db.Query<string>("select tablename from pg_tables where schemaname = current_schema()").AsList();

    public override Task<T> Read<T>(Func<IDbConnection, T> query) => Queue(reads, query, IsolationLevel.RepeatableRead);

    public override Task<T> ReadOneStatement<T>(Func<IDbConnection, T> query) => Queue(reads, query, isolation: null);

    protected override void Close()
    {
        reads.CompleteAdding();
        writes.CompleteAdding();
        source.Dispose();
    }

    protected override Task<T> Commit<T>(Func<IDbConnection, T> change) =>
        Queue(writes, change, IsolationLevel.Serializable);

    static void Migrate(NpgsqlConnection db, string connectionString, Migrations migrations, bool mayMigrate)
    {
        // Of nodes that start together, one migrates while the others wait. The lock ends with this transaction.
        using var transaction = db.BeginTransaction();
        db.Execute("select pg_advisory_xact_lock(@MigrationLock)", new { MigrationLock });
        var pending = migrations.Pending(db, Tables(db));
        if (pending.Length == 0)
        {
            return;
        }
        if (!mayMigrate)
        {
            throw new StorageException(
                "it is empty, or from an older version. Start a server of this version on it first."
            );
        }
        Migrations.Run(DeployChanges.To.PostgresqlDatabase(Unhurried(connectionString)), pending);
    }

    static string Unhurried(string connectionString) =>
        $"Timeout=5;GSS Encryption Mode=Disable;{connectionString};Pooling=false;Command Timeout=0";

    static void StartThread(BlockingCollection<Action> queue)
    {
        var thread = new Thread(Work) { Name = "PostgreSQL", IsBackground = true };
        thread.Start();

        void Work()
        {
            foreach (var job in queue.GetConsumingEnumerable())
            {
                job();
            }
        }
    }

    // Two transactions that insert the same key can fail as a duplicate where they should fail as a conflict.
    static bool IsConflict(PostgresException error, int attempt) =>
        error.SqlState switch
        {
            PostgresErrorCodes.SerializationFailure or PostgresErrorCodes.DeadlockDetected => true,
            PostgresErrorCodes.UniqueViolation => attempt < 3,
            _ => false,
        };

    /// <param name="isolation">Null for no transaction.</param>
    Task<T> Queue<T>(BlockingCollection<Action> queue, Func<IDbConnection, T> work, IsolationLevel? isolation)
    {
        var done = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        var queued = Stopwatch.GetTimestamp();
        queue.Add(() =>
        {
            try
            {
                done.SetResult(Run(work, isolation, queued));
            }
            catch (Exception error)
            {
                done.SetException(StorageException.Wrap(error));
            }
        });
        return done.Task;
    }

    T Run<T>(Func<IDbConnection, T> work, IsolationLevel? isolation, long queued)
    {
        for (var attempt = 1; Stopwatch.GetElapsedTime(queued) < Patience; attempt++)
        {
            var isCommitting = false;
            using var db = source.OpenConnection();
            try
            {
                if (isolation is null)
                {
                    return work(db);
                }

                using var transaction = db.BeginTransaction(isolation.Value);
                if (isBehindPooler)
                {
                    db.Execute(SetLocally);
                }
                var result = work(db);
                isCommitting = isolation == IsolationLevel.Serializable;
                transaction.Commit();
                return result;
            }
            catch (PostgresException error) when (IsConflict(error, attempt))
            {
                Thread.Sleep(Random.Shared.Next(Math.Min(attempt * attempt, 50)));
            }
            catch (NpgsqlException error) when (db.State != ConnectionState.Open)
            {
                // After a restart of PostgreSQL, every connection in the pool is as dead as this one.
                source.Clear();
                if (isCommitting)
                {
                    throw new StorageException(error.Message, error) { IsInDoubt = true };
                }
            }
        }
        throw new StorageException("PostgreSQL did not get to this in time.");
    }
}
