using Games.Infrastructure.Messaging;

namespace Games.Infrastructure.Streams;

/// <summary>
/// One thing that streams can watch. While it has viewers it listens on its subjects, and on each notification it reads
/// its state once and tells them. Features derive from <see cref="ComponentBroadcast{TState}"/>.
/// </summary>
/// <param name="subjects">
/// The first one and the class identify a broadcast: all who ask for it share one instance.
/// </param>
internal abstract class Broadcast(params string[] subjects)
{
    readonly Lock gate = new();
    readonly Dictionary<string, IDisposable> watches = [];
    ChangeNotifier? notifier;
    bool isStale;
    bool isReading;

    public virtual (Type, string) Key => (GetType(), subjects[0]);

    public ViewerSet Viewers { get; } = new();

    protected Templates Templates { get; private set; } = null!;

    protected ILogger Log { get; private set; } = null!;

    /// <summary>The shortest time between two reads, for a state that may change all the time.</summary>
    protected virtual TimeSpan MinInterval => TimeSpan.Zero;

    /// <summary>Subscribes before the first read, so that no change falls between the two.</summary>
    public virtual void Open(ChangeNotifier notifier, Templates templates, ILogger log)
    {
        Templates = templates;
        Log = log;
        StreamMetrics.Broadcasts.Add(1);
        this.notifier = notifier;
        AlsoWatch([]);
    }

    public virtual void Close()
    {
        lock (watches)
        {
            notifier = null;
            StopWatching([.. watches.Keys]);
        }

        StreamMetrics.Broadcasts.Add(-1);
    }

    /// <summary>The next frame for a viewer, or null if it is up to date.</summary>
    public abstract ValueTask<Frame?> Next(BroadcastCursor cursor);

    /// <summary>Reads the state again, and says whether viewers may have something new to see.</summary>
    protected abstract ValueTask<bool> Refresh();

    /// <summary>
    /// For subjects that depend on the state, such as a game's players. These replace the ones of the last call.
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
internal sealed class BroadcastCursor(Broadcast broadcast, Viewer viewer)
{
    public Broadcast Broadcast => broadcast;
    public Viewer Viewer => viewer;

    /// <summary>The number of the last state or message that the viewer has had, or null before the first.</summary>
    public long? Seen { get; set; }

    /// <summary>The last frame of a component that the viewer was sent. A new state may leave it as it is.</summary>
    public Frame? Sent { get; set; }
}
