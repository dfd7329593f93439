using System.IO.Pipelines;

namespace LivePages;

/// <summary>A stream's response body, which is flushed after every frame.</summary>
internal class Wire(PipeWriter body) : IDisposable
{
    protected PipeWriter Body => body;

    /// <summary>Waits only while the connection's buffer is full.</summary>
    public virtual ValueTask<FlushResult> Send(Frame frame) => body.WriteAsync(frame.Text);

    public virtual void Dispose() { }
}
