namespace LivePages;

/// <summary>The viewers of one broadcast, and the order in which they are told of a change.</summary>
internal sealed class ViewerSet
{
    // One thread writes to about this many in 5 ms.
    const int MinGroupSize = 500;

    // A crowd leaves half the cores to everyone else. Writing on all of them costs more CPU, and is no more even.
    static readonly int MaxGroups = Math.Max(1, Environment.ProcessorCount / 2);

    readonly Lock gate = new();
    readonly HashSet<Viewer> viewers = [];

    // A copy of the set, which can be walked without the lock. It is made again after the set changes.
    Viewer[][]? groups;

    string[] firstIds = [];

    public bool IsEmpty => viewers.Count == 0;

    public void Add(Viewer viewer)
    {
        lock (gate)
        {
            viewers.Add(viewer);
            groups = null;
        }
    }

    public void Remove(Viewer viewer)
    {
        lock (gate)
        {
            viewers.Remove(viewer);
            groups = null;
        }
    }

    /// <summary>Their frames will not wait behind those of a crowd.</summary>
    public void ServeFirst(IEnumerable<string> playerIds)
    {
        lock (gate)
        {
            firstIds = [.. playerIds];
            groups = null;
        }
    }

    /// <summary>The first group is served on this thread, and a crowd's other groups on other cores.</summary>
    public void CatchUp(Broadcast changed)
    {
        var all = Groups();
        for (var at = 1; at < all.Length; at++)
        {
            ThreadPool.UnsafeQueueUserWorkItem(
                static work => CatchUp(work.Group, work.Changed),
                (Group: all[at], Changed: changed),
                preferLocal: false
            );
        }

        if (all is [var first, ..])
        {
            CatchUp(first, changed);
        }
    }

    static void CatchUp(Viewer[] group, Broadcast changed)
    {
        foreach (var viewer in group)
        {
            viewer.CatchUp(changed);
        }
    }

    Viewer[][] Groups()
    {
        lock (gate)
        {
            if (groups is null)
            {
                var inOrder = viewers.OrderByDescending(viewer => firstIds.Contains(viewer.PlayerId));
                var groupSize = Math.Max(MinGroupSize, viewers.Count / MaxGroups + 1);
                groups = [.. inOrder.Chunk(groupSize)];
            }
            return groups;
        }
    }
}
