namespace LivePages;

/// <summary>
/// One thing that streams can watch. While it has viewers it listens on its subjects, and on each notification it reads
/// its state once and tells them. Features derive from <see cref="ComponentBroadcast{TState}"/>.
/// </summary>
/// <param name="subjects">
/// The first one and the class identify a broadcast: all who ask for it share one instance.
/// </param>
public abstract class Broadcast(params string[] subjects)
{
    readonly Lock gate = new();
    readonly Dictionary<string, IDisposable> watches = [];
    ChangeNotifier? notifier;
    bool isStale;
    bool isReading;

    /// <summary>All who ask for a broadcast with this key share one instance.</summary>
    public virtual (Type, string) Key => (GetType(), subjects[0]);

    internal ViewerSet Viewers { get; } = new();

    /// <summary>Renders its templates, once it is open.</summary>
    protected Templates Templates { get; private set; } = null!;

    /// <summary>Its log, once it is open.</summary>
    protected ILogger Log { get; private set; } = null!;

    /// <summary>The shortest time between two reads, for a state that may change all the time.</summary>
    protected virtual TimeSpan MinInterval => TimeSpan.Zero;

    internal Metrics Metrics { get; private set; } = null!;

    /// <summary>Subscribes before the first read, so that no change falls between the two.</summary>
    internal void Open(ChangeNotifier notifier, Templates templates, Metrics metrics, ILogger log)
    {
        Templates = templates;
        Metrics = metrics;
        Log = log;
        metrics.OpenBroadcasts.Add(1);
        this.notifier = notifier;
        AlsoWatch([]);
        Opened();
    }

    internal void Close()
    {
        lock (watches)
        {
            notifier = null;
            StopWatching([.. watches.Keys]);
        }

        Metrics.OpenBroadcasts.Add(-1);
        Closed();
    }

    /// <summary>Is called when the first viewer has come.</summary>
    protected virtual void Opened() { }

    /// <summary>Is called when the last viewer has left.</summary>
    protected virtual void Closed() { }

    /// <summary>For those who take part, whose frames should not wait behind those of a crowd that only watches.</summary>
    protected void ServeFirst(IEnumerable<string> playerIds) => Viewers.ServeFirst(playerIds);

    /// <summary>The next frame for a viewer, or null if it is up to date.</summary>
    public abstract ValueTask<Frame?> NextFrame(BroadcastCursor cursor);

    /// <summary>Reads the state again, and says whether viewers may have something new to see.</summary>
    protected abstract ValueTask<bool> Refresh();

    /// <summary>
    /// For subjects that depend on the state, such as the people in it. These replace the ones of the last call.
    /// </summary>
    protected void AlsoWatch(IEnumerable<string> moreSubjects)
    {
        lock (watches)
        {
            if (notifier is null)
            {
                return;
            }

            var wanted = subjects.Union(moreSubjects).ToList();
            StopWatching([.. watches.Keys.Except(wanted)]);
            var added = wanted.FindAll(subject => !watches.ContainsKey(subject));
            foreach (var subject in added)
            {
                watches[subject] = notifier.Watch(subject, Wake);
            }

            // A change may have come between the last read and now.
            if (added.Count > 0)
            {
                Wake();
            }
        }
    }

    /// <summary>Asks for a read. All notifications that arrive during one read become one more read.</summary>
    protected void Wake()
    {
        lock (gate)
        {
            isStale = true;
            if (isReading)
            {
                return;
            }

            isReading = true;
        }
        ThreadPool.UnsafeQueueUserWorkItem(broadcast => _ = broadcast.ReadWhileStale(), this, preferLocal: false);
    }

    void StopWatching(List<string> unwanted)
    {
        foreach (var subject in unwanted)
        {
            watches[subject].Dispose();
            watches.Remove(subject);
        }
    }

    async Task ReadWhileStale()
    {
        while (BeginRead())
        {
            try
            {
                var hasChanged = await Refresh();
                if (hasChanged)
                {
                    Viewers.CatchUp(this);
                }
                await Task.Delay(MinInterval);
            }
            catch (Exception error) when (!Viewers.IsEmpty)
            {
                Log.LogError(error, "Could not read {Subject}; trying again in a second", subjects[0]);
                await Task.Delay(1000);
                Wake();
            }
            catch (Exception error)
            {
                Log.LogDebug(error, "Could not read {Subject}, which nobody watches", subjects[0]);
            }
        }
    }

    /// <summary>False if there is nothing new to read, which ends the loop.</summary>
    bool BeginRead()
    {
        lock (gate)
        {
            isReading = isStale;
            isStale = false;
            return isReading;
        }
    }
}

/// <summary>How far one viewer has got in one broadcast.</summary>
public sealed class BroadcastCursor
{
    internal BroadcastCursor(Broadcast broadcast, Viewer viewer)
    {
        Broadcast = broadcast;
        Viewer = viewer;
    }

    /// <summary>Who is watching.</summary>
    public Visitor Visitor => Viewer.Visitor;

    internal Broadcast Broadcast { get; }

    internal Viewer Viewer { get; }

    /// <summary>A header of the request that opened the stream.</summary>
    public string? Header(string name) => Viewer.Header(name);

    /// <summary>The number of the last state or message that the viewer has had, or null before the first.</summary>
    public long? Seen { get; set; }

    /// <summary>The last frame of a component that the viewer was sent. A new state may leave it as it is.</summary>
    internal Frame? Sent { get; set; }
}
