namespace LivePages;

/// <summary>
/// One open stream, and the only loop that writes to one. It keeps no queue: whenever its connection can take more, it
/// asks each of its broadcasts for what comes next. So a slow viewer holds no backlog and delays nobody.
/// </summary>
internal sealed class Viewer(
    HttpContext http,
    Visitor visitor,
    StreamFormat format,
    Wire wire,
    Metrics metrics,
    ILogger log
)
{
    readonly TaskCompletionSource ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    readonly Lock gate = new();
    readonly Language language = Language.Current;
    BroadcastCursor[] cursors = [];

    // A frame for this viewer that belongs to no broadcast.
    Frame? directFrame;

    // While the viewer is behind: the one broadcast that has changed, or null if several may have.
    Broadcast? changed;
    bool isBehind;
    bool isWriting;
    bool isClosing;
    bool hasWritten;

    /// <summary>It changes when they give a name while the stream is open.</summary>
    public Visitor Visitor { get; set; } = visitor;

    public string PlayerId => Visitor.Id;
    public string SessionId => Visitor.SessionId;
    public StreamFormat Format => format;

    /// <summary>Completes after <see cref="Close"/>, once nothing more will be written.</summary>
    public Task Ended => ended.Task;

    /// <summary>Is told of each frame once it has been written.</summary>
    public Action<Frame>? FrameSent { get; set; }

    /// <summary>A header of the request that opened this stream.</summary>
    public string? Header(string name) => http.Request.Headers[name];

    public void Start(Frame? first, IEnumerable<Broadcast> broadcasts)
    {
        directFrame = first;
        cursors = [.. broadcasts.Select(broadcast => new BroadcastCursor(broadcast, this))];
        CatchUp();
    }

    /// <summary>Writes what is new, on the caller's thread for as long as that needs no waiting.</summary>
    /// <param name="broadcast">The one that has changed, or null to ask them all.</param>
    public void CatchUp(Broadcast? broadcast = null)
    {
        lock (gate)
        {
            var isBehindOnAnother = isBehind && changed != broadcast;
            changed = isBehindOnAnother ? null : broadcast;
            isBehind = true;
            if (isWriting || isClosing)
            {
                return;
            }

            isWriting = true;
        }
        _ = WriteWhileBehind();
    }

    /// <summary>Sends a keep-alive if nothing was sent since the last call.</summary>
    public void KeepAliveIfSilent()
    {
        var wasSilent = !Interlocked.Exchange(ref hasWritten, false);
        if (wasSilent)
        {
            SendUnlessBusy(format.KeepAlive);
        }
    }

    /// <summary>Sends a frame that says nothing, unless one that belongs to no broadcast is waiting already.</summary>
    public void SendUnlessBusy(Frame frame)
    {
        var waiting = Interlocked.CompareExchange(ref directFrame, frame, null);
        if (waiting is null)
        {
            CatchUp();
        }
    }

    /// <summary>
    /// Sends a frame that belongs to no broadcast. It replaces one that a stalled viewer has not yet taken.
    /// </summary>
    public void Send(Frame frame)
    {
        directFrame = frame;
        CatchUp();
    }

    public void Close()
    {
        lock (gate)
        {
            if (isClosing)
            {
                return;
            }

            isClosing = true;
            if (isWriting)
            {
                // A write that waits for a stalled reader would otherwise never return.
                http.Response.BodyWriter.CancelPendingFlush();
            }
            else
            {
                ended.TrySetResult();
            }
        }
    }

    async Task WriteWhileBehind()
    {
        // This runs on the thread of whoever caused the change, whose language may be another.
        Language.Current = language;
        while (BeginWrite(out var only))
        {
            try
            {
                var direct = Interlocked.Exchange(ref directFrame, null);
                if (direct is not null)
                {
                    await wire.Send(direct);
                    FrameSent?.Invoke(direct);
                }

                foreach (var cursor in cursors)
                {
                    if (only is null || only == cursor.Broadcast)
                    {
                        await WriteNewFrames(cursor);
                    }
                }
            }
            catch (Exception error)
            {
                if (!http.RequestAborted.IsCancellationRequested && !DeadLinks.IsCauseOf(error))
                {
                    log.LogError(error, "A stream failed; its page will open another");
                }

                Close();
            }
        }
    }

    async ValueTask WriteNewFrames(BroadcastCursor cursor)
    {
        while (!isClosing)
        {
            var frame = await cursor.Broadcast.NextFrame(cursor);
            if (frame is null)
            {
                return;
            }

            hasWritten = true;
            metrics.FramesSent.Add(1);
            await wire.Send(frame);
            FrameSent?.Invoke(frame);
        }
    }

    /// <summary>False if there is nothing new to write, which ends the loop.</summary>
    bool BeginWrite(out Broadcast? only)
    {
        lock (gate)
        {
            only = changed;
            isWriting = isBehind && !isClosing;
            isBehind = false;
            if (isClosing)
            {
                ended.TrySetResult();
            }

            return isWriting;
        }
    }
}
