using System.Collections.Concurrent;
using System.Data;
using System.Diagnostics;
using Microsoft.Data.Sqlite;

namespace LivePages;

/// <summary>
/// SQLite takes one writer at a time, and most of a commit is the wait for the disk. So one thread commits whatever
/// has queued up together, with a savepoint around each change so that one that fails does not fail the rest.
/// </summary>
internal sealed class Writer : IDisposable
{
    const int MaxBatch = 256;

    sealed record Job(Action<IDbConnection> Run, Action Succeed, Action<Exception> Fail);

    readonly BlockingCollection<Job> jobs = [];
    readonly PreparingConnection connection;
    readonly Thread thread;
    readonly Metrics metrics;

    public Writer(PreparingConnection connection, Metrics metrics)
    {
        this.metrics = metrics;
        this.connection = connection;
        thread = new Thread(Work) { Name = "SQLite writer", IsBackground = true };
        thread.Start();
    }

    public Task<T> Queue<T>(Func<IDbConnection, T> change)
    {
        var done = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        T result = default!;
        jobs.Add(
            new Job(
                Run: db => result = change(db),
                Succeed: () => done.TrySetResult(result),
                Fail: error => done.TrySetException(StorageException.Wrap(error))
            )
        );
        return done.Task;
    }

    public void Dispose()
    {
        jobs.CompleteAdding();
        thread.Join();
        connection.Dispose();
    }

    void Work()
    {
        foreach (var first in jobs.GetConsumingEnumerable())
        {
            List<Job> batch = [first];
            while (batch.Count < MaxBatch && jobs.TryTake(out var next))
            {
                batch.Add(next);
            }

            Commit(batch);
        }
    }

    void Commit(List<Job> batch)
    {
        try
        {
            var began = Stopwatch.GetTimestamp();
            connection.Run("begin immediate");
            batch.ForEach(RunInSavepoint);
            connection.Run("commit transaction");
            metrics.Commits.Record(Stopwatch.GetElapsedTime(began).TotalMilliseconds);
            batch.ForEach(job => job.Succeed());
        }
        catch (SqliteException error)
        {
            RollBack();
            batch.ForEach(job => job.Fail(error));
        }
    }

    void RunInSavepoint(Job job)
    {
        connection.Run("savepoint job");
        try
        {
            job.Run(connection);
        }
        catch (Exception error)
        {
            job.Fail(error);
            connection.Run("rollback to job");
        }
        connection.Run("release job");
    }

    void RollBack()
    {
        try
        {
            connection.Run("rollback transaction");
        }
        catch (SqliteException)
        {
            // After some failures, a full disk among them, SQLite has rolled back already.
        }
    }
}
