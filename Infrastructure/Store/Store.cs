using System.Collections.Concurrent;
using System.Data;
using System.Data.Common;

namespace LivePages;

/// <summary>The only way to change a record: load it, apply a rule, commit the result, then notify.</summary>
/// <typeparam name="T">It must be immutable, since all readers share one snapshot.</typeparam>
public sealed class Store<T> : IDisposable
    where T : class
{
    readonly ConcurrentDictionary<string, bool> knownDamaged = new();
    readonly Instances<T> instances;
    readonly Database database;
    readonly ChangeNotifier notifier;
    readonly ILogger log;
    int loads;

    internal Store(IServiceProvider services, Instances<T> instances)
    {
        Storage = services.GetRequiredService<Storage<T>>();
        database = services.GetRequiredService<Database>();
        notifier = services.GetRequiredService<ChangeNotifier>();
        log = services.GetRequiredService<ILogger<Store<T>>>();
        this.instances = instances;
    }

    /// <summary>Raised after each commit, with the record as it was stored.</summary>
    public event Action<T>? Committed;

    /// <summary>How often a record was read from the database.</summary>
    public int Loads => loads;

    /// <summary>How many records are in memory.</summary>
    public int CachedCount => instances.Count;

    internal Storage<T> Storage { get; }

    /// <summary>Null if there is no such record.</summary>
    /// <exception cref="DamagedException">It cannot be read.</exception>
    public async ValueTask<T?> Find(string id)
    {
        var cached = await instances.Peek(id);
        if (cached is not null)
        {
            return cached;
        }

        return await instances.WithLock(id, Load);
    }

    /// <summary>For whoever can do without this record: one that is damaged counts as missing.</summary>
    public async ValueTask<T?> FindIfSound(string id)
    {
        try
        {
            return await Find(id);
        }
        catch (DamagedException)
        {
            return null;
        }
    }

    /// <summary>Stores a new record, and gives its id, which cannot be guessed.</summary>
    public Task<Outcome<string>> Add(T record) => Add(_ => record);

    /// <summary>The same, for a record that holds its own id.</summary>
    public async Task<Outcome<string>> Add(Func<string, T> make)
    {
        var id = Values.NewId();
        var record = make(id);
        var inserted = await database.Write(db => Storage.Insert(db, id, record));
        if (inserted.Value is { } stored)
        {
            NotifyCommitted(id, before: null, stored);
        }

        return inserted.Then(_ => id);
    }

    /// <summary>Applies a rule to a record. Once this completes, the result is on disk.</summary>
    /// <param name="rule">Gives the next record or a refusal. It runs again if another write gets there first.</param>
    /// <param name="check">Runs in the transaction that would store the change, and may refuse.</param>
    public async Task<Outcome<T>> Change(
        string id,
        Func<T, Outcome<T>> rule,
        Func<IDbConnection, Refusal?>? check = null
    )
    {
        try
        {
            return await instances.WithLock(id, instance => Change(instance, rule, check));
        }
        catch (DamagedException)
        {
            return Storage.Damaged;
        }
    }

    /// <summary>Drops the cached copy of a record whose rows were changed from outside the Store.</summary>
    public Task Forget(string id) => instances.Forget(id);

    /// <summary>For a change from outside that may bear on every record.</summary>
    public async Task ReloadAll()
    {
        await Task.WhenAll(instances.Ids.Select(Forget));
        notifier.NotifyAllLocally();
    }

    /// <summary>Tells everything that shows a record to look again, after a commit from outside the Store.</summary>
    /// <param name="before">Null for a new record.</param>
    public void NotifyCommitted(string id, T? before, T after)
    {
        notifier.Notify(Storage.SubjectsChangedBy(id, before, after));
        Storage.Committed(before, after);
        Committed?.Invoke(after);
    }

    /// <inheritdoc/>
    public void Dispose() => instances.Dispose();

    async Task<Outcome<T>> Change(Instance<T> instance, Func<T, Outcome<T>> rule, Func<IDbConnection, Refusal?>? check)
    {
        while (true)
        {
            var before = await Load(instance);
            if (before is null)
            {
                return Storage.Unknown;
            }

            var outcome = rule(before);
            if (outcome.Value is not { } after)
            {
                return outcome;
            }

            var hasChanged = !ReferenceEquals(after, before);
            if (!hasChanged)
            {
                return outcome;
            }

            var committed = await database.Write(db =>
                check?.Invoke(db) ?? Storage.Update(db, instance.Id, before, after)
            );
            if (committed.Refusal == Refusal.WriteConflict)
            {
                instance.Snapshot = null;
                continue;
            }

            if (committed.Value is { } stored)
            {
                instance.Snapshot = stored;
                NotifyCommitted(instance.Id, before, stored);
            }

            return committed;
        }
    }

    async Task<T?> Load(Instance<T> instance)
    {
        var record = instance.Snapshot;
        if (record is null)
        {
            record = await database.Read(db => Read(db, instance.Id));
            instance.Snapshot = record;
        }

        return record;
    }

    T? Read(IDbConnection db, string id)
    {
        Interlocked.Increment(ref loads);
        try
        {
            return Storage.Read(db, id);
        }
        catch (Exception error) when (error is not DbException)
        {
            var isNews = knownDamaged.TryAdd(id, true);
            if (isNews)
            {
                log.LogError(error, "The stored record {Id} is damaged, and is left as it is", id);
            }

            throw new DamagedException(Storage.Damaged.Text, error);
        }
    }
}
