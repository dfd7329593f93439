using System.Collections.Concurrent;

namespace Games;

/// <summary>The games in use, each a cached snapshot with a lock of its own. Idle ones are evicted.</summary>
internal sealed class Instances<TGame> : IDisposable where TGame : class
{
    static readonly TimeSpan IdleLimit = TimeSpan.FromMinutes(5);

    readonly ConcurrentDictionary<string, Instance> instances = new();
    readonly TimeProvider clock;
    readonly ITimer eviction;

    public Instances(TimeProvider clock)
    {
        this.clock = clock;
        eviction = clock.CreateTimer(_ => EvictIdle(), null, IdleLimit / 5, IdleLimit / 5);
    }

    public int Count => instances.Count;

    /// <summary>The cached snapshot, without waiting for a change that is being committed.</summary>
    public TGame? Peek(string id) => instances.GetValueOrDefault(id)?.Snapshot;

    /// <summary>Runs <paramref name="work"/> while nothing else can change this game.</summary>
    public async Task<T> Locked<T>(string id, Func<Instance, Task<T>> work)
    {
        while (true)
        {
            var instance = instances.GetOrAdd(id, _ => new Instance());
            await instance.Lock.WaitAsync();
            try
            {
                // It may have been evicted while we waited.
                if (instances.GetValueOrDefault(id) != instance) continue;
                instance.UsedAt = clock.GetUtcNow();
                return await work(instance);
            }
            catch
            {
                // Whatever failed, the database knows best.
                instance.Snapshot = null;
                throw;
            }
            finally
            {
                if (instance.Snapshot is null) instances.TryRemove(new(id, instance));
                instance.Lock.Release();
            }
        }
    }

    public void Dispose() => eviction.Dispose();

    void EvictIdle()
    {
        foreach (var (id, instance) in instances)
        {
            if (clock.GetUtcNow() - instance.UsedAt < IdleLimit || !instance.Lock.Wait(0)) continue;
            instances.TryRemove(new(id, instance));
            instance.Lock.Release();
        }
    }

    internal sealed class Instance
    {
        public SemaphoreSlim Lock { get; } = new(1);
        public TGame? Snapshot { get; set; }
        public DateTimeOffset UsedAt { get; set; }
    }
}
