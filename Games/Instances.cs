using System.Collections.Concurrent;

namespace Games;

/// <summary>One game in memory: its lock, and its latest snapshot once that has been loaded.</summary>
internal sealed class Instance<TGame>(string id)
    where TGame : class
{
    public string Id => id;
    public SemaphoreSlim Lock { get; } = new(1);
    public TGame? Snapshot { get; set; }
    public DateTimeOffset UsedAt { get; set; }
}

/// <summary>The games of one kind that are in use. Idle ones are evicted.</summary>
internal class Instances<TGame> : IDisposable
    where TGame : class, IGame
{
    static readonly TimeSpan IdleLimit = TimeSpan.FromMinutes(5);
    static readonly TimeSpan EvictionInterval = TimeSpan.FromMinutes(1);

    readonly ConcurrentDictionary<string, Instance<TGame>> instances = new();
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
    public async ValueTask<TGame?> Peek(string id)
    {
        if (!instances.TryGetValue(id, out var instance))
        {
            return null;
        }

        await DropIfStale(instance);
        return instance.Snapshot;
    }

    /// <summary>Runs <paramref name="work"/> while nothing else can change this game.</summary>
    public async Task<T> WithLock<T>(string id, Func<Instance<TGame>, Task<T>> work)
    {
        var instance = await Acquire(id);
        try
        {
            await DropIfStale(instance);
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

    /// <summary>
    /// With SQLite this process is the only writer, so the cached game cannot be stale. A subclass overrides this where
    /// the database has other writers.
    /// </summary>
    protected virtual ValueTask DropIfStale(Instance<TGame> instance) => ValueTask.CompletedTask;

    async ValueTask<Instance<TGame>> Acquire(string id)
    {
        while (true)
        {
            var instance = instances.GetOrAdd(id, id => new Instance<TGame>(id));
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

    void Release(Instance<TGame> instance)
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
