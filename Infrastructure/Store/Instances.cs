using System.Collections.Concurrent;

namespace LivePages;

/// <summary>One record in memory: its lock, and its latest snapshot once that has been loaded.</summary>
internal sealed class Instance<T>(string id)
    where T : class
{
    public string Id => id;
    public SemaphoreSlim Lock { get; } = new(1);
    public T? Snapshot { get; set; }
    public DateTimeOffset UsedAt { get; set; }
}

/// <summary>The records of one kind that are in use. Idle ones are evicted.</summary>
internal class Instances<T> : IDisposable
    where T : class
{
    static readonly TimeSpan IdleLimit = TimeSpan.FromMinutes(5);
    static readonly TimeSpan EvictionInterval = TimeSpan.FromMinutes(1);

    readonly ConcurrentDictionary<string, Instance<T>> instances = new();
    readonly TimeProvider clock;
    readonly ITimer eviction;

    public Instances(TimeProvider clock)
    {
        this.clock = clock;
        eviction = clock.CreateTimer(_ => EvictIdle(), null, EvictionInterval, EvictionInterval);
    }

    public int Count => instances.Count;

    public ICollection<string> Ids => instances.Keys;

    /// <summary>The cached snapshot, without waiting for a change that is being committed.</summary>
    public virtual ValueTask<T?> Peek(string id) => new(Find(id)?.Snapshot);

    /// <summary>Runs <paramref name="work"/> while nothing else can change this record.</summary>
    public virtual async Task<TResult> WithLock<TResult>(string id, Func<Instance<T>, Task<TResult>> work)
    {
        var instance = await Acquire(id);
        try
        {
            return await work(instance);
        }
        catch
        {
            // After a failure, only the database knows what was stored.
            instance.Snapshot = null;
            throw;
        }
        finally
        {
            Release(instance);
        }
    }

    public async Task Forget(string id)
    {
        var instance = await Acquire(id);
        instance.Snapshot = null;
        Release(instance);
    }

    public void Dispose() => eviction.Dispose();

    protected Instance<T>? Find(string id) => instances.GetValueOrDefault(id);

    async ValueTask<Instance<T>> Acquire(string id)
    {
        while (true)
        {
            var instance = instances.GetOrAdd(id, id => new Instance<T>(id));
            await instance.Lock.WaitAsync();
            var wasEvictedMeanwhile = instances.GetValueOrDefault(id) != instance;
            if (!wasEvictedMeanwhile)
            {
                instance.UsedAt = clock.GetUtcNow();
                return instance;
            }
            instance.Lock.Release();
        }
    }

    void Release(Instance<T> instance)
    {
        if (instance.Snapshot is null)
        {
            instances.TryRemove(new(instance.Id, instance));
        }

        instance.Lock.Release();
    }

    void EvictIdle()
    {
        foreach (var (_, instance) in instances)
        {
            if (clock.GetUtcNow() - instance.UsedAt < IdleLimit)
            {
                continue;
            }

            var hasLock = instance.Lock.Wait(0);
            if (!hasLock)
            {
                continue;
            }

            instance.Snapshot = null;
            Release(instance);
        }
    }
}
