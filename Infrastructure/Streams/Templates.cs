using System.Buffers;
using System.IO.Pipelines;
using System.Text.Encodings.Web;
using RazorSlices;

namespace Games.Infrastructure.Streams;

/// <summary>Renders a template to bytes, apart from any request.</summary>
internal sealed class Templates(IServiceProvider services, HtmlEncoder encoder)
{
    /// <summary>
    /// Gives one line of HTML. The encoder escapes the line breaks in users' text, so those that are left are the
    /// template's own layout.
    /// </summary>
    public byte[] Render(RazorSlice template)
    {
        var output = new Output();
        using (template)
        {
            template.ServiceProvider = services;
            var rendering = template.RenderAsync(output, encoder);
            if (!rendering.IsCompleted) throw new InvalidOperationException($"{template.GetType().Name} must do no I/O.");
            rendering.GetAwaiter().GetResult();
        }

        var rest = output.Written.WrittenSpan.Trim("\r\n "u8);
        var line = new ArrayBufferWriter<byte>(rest.Length + 1);
        while (rest.IndexOfAny("\r\n"u8) is var end and >= 0)
        {
            line.Write(rest[..end]);
            line.Write(" "u8);
            rest = rest[end..].TrimStart("\r\n "u8);
        }
        line.Write(rest);
        return line.WrittenSpan.ToArray();
    }

    sealed class Output : PipeWriter
    {
        public ArrayBufferWriter<byte> Written { get; } = new(4096);
        public override bool CanGetUnflushedBytes => true;
        public override long UnflushedBytes => 0;
        public override void Advance(int bytes) => Written.Advance(bytes);
        public override Memory<byte> GetMemory(int sizeHint = 0) => Written.GetMemory(sizeHint);
        public override Span<byte> GetSpan(int sizeHint = 0) => Written.GetSpan(sizeHint);
        public override ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default) => default;
        public override void CancelPendingFlush() { }
        public override void Complete(Exception? exception = null) { }
    }
}
