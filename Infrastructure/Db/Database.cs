using System.Data;
using System.Diagnostics;
using Dapper;

namespace LivePages;

/// <summary>
/// The truth about everything. Queries are extension methods on a connection, in SQL that every supported database
/// runs. <see cref="Read"/> and <see cref="Write{T}"/> run them in a transaction.
/// </summary>
public abstract class Database : IDisposable
{
    static Database() => DefaultTypeMap.MatchNamesWithUnderscores = true;

    internal ActivitySource? Traces { get; init; }

    /// <summary>Which kind of database it is, as the health check reports it.</summary>
    public abstract string Name { get; }

    /// <summary>Reads one consistent snapshot.</summary>
    public abstract Task<T> Read<T>(Func<IDbConnection, T> query);

    /// <summary>A single statement is consistent by itself, so this saves beginning and ending a transaction.</summary>
    public abstract Task<T> ReadOneStatement<T>(Func<IDbConnection, T> query);

    /// <summary>
    /// Completes once the whole change is on disk. Changes behave as if they ran one at a time. One may be run again
    /// after a conflict, so it must do nothing but its queries.
    /// </summary>
    public async Task<T> Write<T>(Func<IDbConnection, T> change)
    {
        using var span = Traces?.StartActivity("database write");
        return await Commit(change);
    }

    /// <summary>Like <see cref="Write{T}"/>, for a change that gives nothing.</summary>
    public Task Write(Action<IDbConnection> change) =>
        Write(connection =>
        {
            change(connection);
            return true;
        });

    /// <inheritdoc/>
    public void Dispose()
    {
        Close();
        GC.SuppressFinalize(this);
    }

    /// <summary>Ends its connections, once the writes that are under way are done.</summary>
    protected abstract void Close();

    /// <summary>Runs a change in a transaction, and commits it.</summary>
    protected abstract Task<T> Commit<T>(Func<IDbConnection, T> change);
}
