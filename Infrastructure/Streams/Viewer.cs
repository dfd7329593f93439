using Games.Infrastructure.Datastar;
using Games.Infrastructure.Sessions;

namespace Games.Infrastructure.Streams;

/// <summary>
/// One open stream, and the only loop that writes to one. It keeps no queue: whenever its connection has room, it asks
/// each of its rooms for what comes next. So a slow viewer holds no backlog and delays nobody.
/// </summary>
internal sealed class Viewer(HttpContext http, Visitor visitor, Wire wire, ILogger log)
{
    // Datastar reports every event to the page but no comment, and the page's watchdog needs to hear this.
    static readonly Frame KeepAlive = new(DatastarEvent.PatchSignals("{}"));

    readonly TaskCompletionSource ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    readonly Lock gate = new();
    Place[] places = [];
    Frame? own;
    Room? changed;
    bool behind;
    bool writing;
    bool closing;
    bool wrote;

    public string PlayerId => visitor.Id;
    public string SessionId => visitor.SessionId;

    /// <summary>Completes after <see cref="Close"/>, once nothing more will be written.</summary>
    public Task Ended => ended.Task;

    /// <summary>What the page said when it opened this stream.</summary>
    public string? Header(string name) => http.Request.Headers[name];

    public void Start(byte[] greeting, IEnumerable<Room> rooms)
    {
        own = new Frame(greeting);
        places = [.. rooms.Select(room => new Place(room, this))];
        CatchUp();
    }

    /// <summary>Writes what is new, on the caller's thread for as long as that needs no waiting.</summary>
    /// <param name="room">The one that has changed, or null to ask them all.</param>
    public void CatchUp(Room? room = null)
    {
        lock (gate)
        {
            (behind, changed) = (true, behind && changed != room ? null : room);
            if (writing || closing) return;
            writing = true;
        }
        _ = Write();
    }

    /// <summary>Sends a keep-alive if nothing was sent since the last call.</summary>
    public void BreakSilence()
    {
        if (!Interlocked.Exchange(ref wrote, false) && Interlocked.CompareExchange(ref own, KeepAlive, null) is null) CatchUp();
    }

    /// <summary>Sends a frame that belongs to no room. It takes the place of one that a stalled viewer has not yet taken.</summary>
    public void Tell(Frame frame)
    {
        own = frame;
        CatchUp();
    }

    public void Close()
    {
        lock (gate)
        {
            if (closing) return;
            closing = true;
            // A write that waits for a stalled reader would otherwise never return.
            if (writing) http.Response.BodyWriter.CancelPendingFlush();
            else ended.TrySetResult();
        }
    }

    async Task Write()
    {
        while (TakeBehind(out var only))
        {
            try
            {
                if (Interlocked.Exchange(ref own, null) is { } mine) await wire.Send(mine);
                foreach (var place in places)
                {
                    while (!closing && (only is null || only == place.Room) && await place.Room.Next(place) is { } frame)
                    {
                        wrote = true;
                        StreamMetrics.Sent.Add(1);
                        await wire.Send(frame);
                    }
                }
            }
            catch (Exception error)
            {
                if (!http.RequestAborted.IsCancellationRequested) log.LogError(error, "A stream failed; its page will open another");
                Close();
            }
        }
    }

    bool TakeBehind(out Room? only)
    {
        lock (gate)
        {
            (writing, behind, only) = (behind && !closing, false, changed);
            if (closing) ended.TrySetResult();
            return writing;
        }
    }
}
