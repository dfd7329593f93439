using Games.Infrastructure.Messaging;

namespace Games.Infrastructure.Streams;

/// <summary>
/// One thing to watch. While it has viewers it listens on its subjects, and on each signal reads its state once and
/// tells them. Features derive from <see cref="ComponentBroadcast{TState}"/>.
/// </summary>
/// <param name="subjects">With the room's type, the first one identifies it: all who ask for it share one instance.</param>
internal abstract class Room(params string[] subjects)
{
    readonly Lock gate = new();
    readonly HashSet<Viewer> viewers = [];
    Viewer[]? audience;
    IDisposable[] watches = [];
    ILogger log = null!;
    bool stale;
    bool reading;

    public virtual (Type, string) Key => (GetType(), subjects[0]);

    public bool IsEmpty => viewers.Count == 0;

    protected Templates Templates { get; private set; } = null!;

    /// <summary>The least time between two reads, for a room that may change all the time.</summary>
    protected virtual TimeSpan Pause => TimeSpan.Zero;

    /// <summary>Subscribes before the first read, so that no change falls between the two.</summary>
    public virtual void Open(ChangeNotifier notifier, Templates templates, ILogger logger)
    {
        (Templates, log) = (templates, logger);
        StreamMetrics.Rooms.Add(1);
        watches = [.. subjects.Select(subject => notifier.Watch(subject, Wake))];
        Wake();
    }

    public virtual void Close()
    {
        Array.ForEach(watches, watch => watch.Dispose());
        StreamMetrics.Rooms.Add(-1);
    }

    public void Add(Viewer viewer)
    {
        lock (gate) (_, audience) = (viewers.Add(viewer), null);
    }

    public void Remove(Viewer viewer)
    {
        lock (gate) (_, audience) = (viewers.Remove(viewer), null);
    }

    /// <summary>The next event for a viewer, or null if it is up to date.</summary>
    public abstract ValueTask<Frame?> Next(Place place);

    /// <summary>Reads the state again, and says whether viewers may have something new to see.</summary>
    protected abstract ValueTask<bool> Refresh();

    /// <summary>ChangeNotifier that arrive during a read become one more read.</summary>
    protected void Wake()
    {
        lock (gate)
        {
            stale = true;
            if (reading) return;
            reading = true;
        }
        ThreadPool.UnsafeQueueUserWorkItem(room => _ = room.CatchUp(), this, preferLocal: false);
    }

    async Task CatchUp()
    {
        while (TakeStale())
        {
            try
            {
                if (await Refresh())
                {
                    foreach (var viewer in Everyone()) viewer.CatchUp(this);
                }
                await Task.Delay(Pause);
            }
            catch (Exception error) when (!IsEmpty)
            {
                log.LogError(error, "Could not read {Room}; trying again in a second", subjects[0]);
                await Task.Delay(1000);
                Wake();
            }
            catch (Exception error)
            {
                log.LogDebug(error, "Could not read {Room}, which nobody watches", subjects[0]);
            }
        }
    }

    Viewer[] Everyone()
    {
        lock (gate) return audience ??= [.. viewers];
    }

    bool TakeStale()
    {
        lock (gate)
        {
            (reading, stale) = (stale, false);
            return reading;
        }
    }
}

/// <summary>How far one viewer has got in one room.</summary>
internal sealed class Place(Room room, Viewer viewer)
{
    public Room Room => room;
    public Viewer Viewer => viewer;

    /// <summary>The number of the last snapshot or message that it has had, or null before the first.</summary>
    public long? Seen { get; set; }

    /// <summary>A component's last frame, which a new snapshot may leave as it is.</summary>
    public Frame? Sent { get; set; }
}
