using Games.Db;

namespace Games.Features.Cluster;

/// <summary>
/// Another node may have changed a game, so each use of a cached copy first asks the database whether it is current.
/// </summary>
internal sealed class CheckedInstances<TGame>(Database database, TimeProvider clock) : Instances<TGame>(clock)
    where TGame : class, IGame
{
    protected override async ValueTask DropIfStale(Instance<TGame> instance)
    {
        var copy = instance.Snapshot;
        if (copy is null)
        {
            return;
        }

        var isCurrent = await database.ReadOneStatement(db => db.IsCurrent(copy.Table));

        // A commit here may have put a newer copy in its place meanwhile.
        if (!isCurrent && ReferenceEquals(instance.Snapshot, copy))
        {
            instance.Snapshot = null;
        }
    }
}
