using System.Buffers;
using System.IO.Pipelines;
using System.Reflection;
using System.Text.Encodings.Web;
using RazorSlices;

namespace LivePages;

/// <summary>Renders a template to bytes, apart from any request.</summary>
public sealed class Templates(IServiceProvider services, HtmlEncoder encoder)
{
    static readonly Lock Preparing = new();

    [ThreadStatic]
    static Output? threadOutput;

    /// <summary>
    /// Gives one line of HTML, which holds until this thread renders again. The encoder escapes the line breaks in
    /// users' text, so those that are left are the template's own layout.
    /// </summary>
    public ReadOnlySpan<byte> Render(RazorSlice template)
    {
        threadOutput ??= new Output();
        var output = threadOutput;
        output.Written.ResetWrittenCount();
        using (template)
        {
            template.ServiceProvider = services;
            var rendering = template.RenderAsync(output, encoder);
            if (!rendering.IsCompleted)
            {
                throw new InvalidOperationException($"{template.GetType().Name} must do no I/O.");
            }

            rendering.GetAwaiter().GetResult();
        }

        return JoinLines(output.Written.WrittenSpan, output.Line);
    }

    // RazorSlices inspects a template on its first use, through one NullabilityInfoContext, which is not thread-safe. Two
    // first requests at once could leave a template broken until a restart.
    internal static void PrepareAllIn(Assembly app)
    {
        lock (Preparing)
        {
            foreach (var create in app.GetTypes().Where(IsTemplate).Select(type => type.GetMethod("Create")!))
            {
                using var template = (RazorSlice)create.Invoke(null, new object?[create.GetParameters().Length])!;
            }
        }
    }

    static bool IsTemplate(Type type) =>
        Array.Exists(type.GetInterfaces(), face =>
            face.Name.StartsWith(nameof(IRazorSliceProxy), StringComparison.Ordinal)
        );

    /// <summary>Replaces each line break, and the indentation after it, with one space.</summary>
    static ReadOnlySpan<byte> JoinLines(ReadOnlySpan<byte> html, ArrayBufferWriter<byte> buffer)
    {
        var rest = html.Trim("\r\n "u8);
        buffer.ResetWrittenCount();
        var line = buffer.GetSpan(rest.Length + 1);
        var length = 0;
        for (var end = rest.IndexOfAny("\r\n"u8); end >= 0; end = rest.IndexOfAny("\r\n"u8))
        {
            rest[..end].CopyTo(line[length..]);
            line[length + end] = (byte)' ';
            length += end + 1;
            rest = rest[end..].TrimStart("\r\n "u8);
        }
        rest.CopyTo(line[length..]);
        return line[..(length + rest.Length)];
    }

    sealed class Output : PipeWriter
    {
        public ArrayBufferWriter<byte> Written { get; } = new();
        public ArrayBufferWriter<byte> Line { get; } = new();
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
