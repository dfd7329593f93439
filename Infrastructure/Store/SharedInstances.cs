namespace LivePages;

/// <summary>Where other servers write to the database too, a cached copy is checked before each use.</summary>
internal sealed class SharedInstances<T>(TimeProvider clock, Database database, Storage<T> storage)
    : Instances<T>(clock)
    where T : class
{
    public override async ValueTask<T?> Peek(string id)
    {
        if (Find(id) is not { } instance)
        {
            return null;
        }
        await DropIfStale(instance);
        return instance.Snapshot;
    }

    public override Task<TResult> WithLock<TResult>(string id, Func<Instance<T>, Task<TResult>> work) =>
        base.WithLock(id, async instance =>
        {
            await DropIfStale(instance);
            return await work(instance);
        });

    async ValueTask DropIfStale(Instance<T> instance)
    {
        if (instance.Snapshot is not { } copy)
        {
            return;
        }
        var isStillStored = await database.ReadOneStatement(db => storage.IsCurrent(db, instance.Id, copy));
        // A commit here may have put a newer copy in its place meanwhile.
        if (!isStillStored && ReferenceEquals(instance.Snapshot, copy))
        {
            instance.Snapshot = null;
        }
    }
}
