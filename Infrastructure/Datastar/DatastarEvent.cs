using System.Buffers;
using System.Net;
using System.Text;
using System.Text.Json;

namespace Games.Infrastructure.Datastar;

internal enum ElementPatchMode
{
    Outer,
    Inner,
    Replace,
    Prepend,
    Append,
    Before,
    After,
    Remove,
}

internal record EventOptions
{
    public string? EventId { get; init; }
    public TimeSpan? Retry { get; init; }
}

internal sealed record PatchElementsOptions : EventOptions
{
    public string? Selector { get; init; }
    public ElementPatchMode PatchMode { get; init; }
    public bool UseViewTransition { get; init; }
}

internal sealed record PatchSignalsOptions : EventOptions
{
    public bool OnlyIfMissing { get; init; }
}

internal sealed record ExecuteScriptOptions : EventOptions
{
    public bool AutoRemove { get; init; } = true;
    public IEnumerable<KeyValuePair<string, string>> Attributes { get; init; } = [];
}

/// <summary>
/// The server's side of the Datastar 1.0 protocol, under the names of the official .NET library. Each method gives one
/// finished server-sent event, so that many viewers can be sent the same bytes.
/// </summary>
internal static class DatastarEvent
{
    static readonly TimeSpan DefaultRetry = TimeSpan.FromSeconds(1);

    public static byte[] PatchElements(string elements, PatchElementsOptions? options = null) =>
        PatchElements(Encoding.UTF8.GetBytes(elements), options);

    public static byte[] PatchElements(ReadOnlySpan<byte> elements, PatchElementsOptions? options = null)
    {
        // Nearly every frame is one line with no options.
        var isOneLine = !elements.IsEmpty && !elements.ContainsAny("\r\n"u8);
        if (options is null && isOneLine)
        {
            return [.. "event: datastar-patch-elements\ndata: elements "u8, .. elements, .. "\n\n"u8];
        }

        var sse = Begin("event: datastar-patch-elements\n"u8, options, elements.Length);
        if (options?.Selector is { } selector)
        {
            Lines(sse, "data: selector "u8, selector);
        }

        if (options is { PatchMode: not ElementPatchMode.Outer })
        {
            Lines(sse, "data: mode "u8, options.PatchMode.ToString().ToLowerInvariant());
        }

        if (options is { UseViewTransition: true })
        {
            sse.Write("data: useViewTransition true\n"u8);
        }

        Lines(sse, "data: elements "u8, elements);
        return End(sse);
    }

    public static byte[] RemoveElement(string selector, PatchElementsOptions? options = null) =>
        PatchElements("", (options ?? new()) with { Selector = selector, PatchMode = ElementPatchMode.Remove });

    /// <param name="signals">JSON text, or an object to write as JSON.</param>
    public static byte[] PatchSignals(object signals, PatchSignalsOptions? options = null)
    {
        var json = signals as string ?? JsonSerializer.Serialize(signals, JsonSerializerOptions.Web);
        var sse = Begin("event: datastar-patch-signals\n"u8, options, json.Length);
        if (options is { OnlyIfMissing: true })
        {
            sse.Write("data: onlyIfMissing true\n"u8);
        }

        Lines(sse, "data: signals "u8, json);
        return End(sse);
    }

    public static byte[] ExecuteScript(string script, ExecuteScriptOptions? options = null)
    {
        options ??= new();
        var attributes = string.Concat(
            options.Attributes.Select(pair => $" {pair.Key}=\"{WebUtility.HtmlEncode(pair.Value)}\"")
        );
        var removal = options.AutoRemove ? " data-effect=\"el.remove()\"" : "";
        var patch = AppendTo("body") with { EventId = options.EventId, Retry = options.Retry };
        return PatchElements($"<script{attributes}{removal}>{script}</script>", patch);
    }

    /// <summary>The content security policy blocks inline scripts, so an element of ours does the navigating.</summary>
    /// <param name="reason">For a page that no longer exists: what the next page says about it.</param>
    public static byte[] Redirect(string url, string? reason = null)
    {
        var to = WebUtility.HtmlEncode(url);
        var text = WebUtility.HtmlEncode(reason);
        return PatchElements($"<page-redirect to=\"{to}\">{text}</page-redirect>", AppendTo("body"));
    }

    public static PatchElementsOptions AppendTo(string selector) =>
        new() { Selector = selector, PatchMode = ElementPatchMode.Append };

    static ArrayBufferWriter<byte> Begin(ReadOnlySpan<byte> firstLine, EventOptions? options, int size)
    {
        var sse = new ArrayBufferWriter<byte>(size + 128);
        sse.Write(firstLine);
        if (options?.EventId is { } id)
        {
            Lines(sse, "id: "u8, id);
        }

        if (options?.Retry is { } retry && retry != DefaultRetry)
        {
            Lines(sse, "retry: "u8, $"{(long)retry.TotalMilliseconds}");
        }

        return sse;
    }

    static void Lines(ArrayBufferWriter<byte> sse, ReadOnlySpan<byte> prefix, string text) =>
        Lines(sse, prefix, Encoding.UTF8.GetBytes(text));

    // SSE ends a line at CR, LF or both. Each line gets the prefix, so no text can start an event of its own.
    static void Lines(ArrayBufferWriter<byte> sse, ReadOnlySpan<byte> prefix, ReadOnlySpan<byte> text)
    {
        while (!text.IsEmpty)
        {
            var end = text.IndexOfAny("\r\n"u8);
            sse.Write(prefix);
            sse.Write(end < 0 ? text : text[..end]);
            sse.Write("\n"u8);
            if (end < 0)
            {
                return;
            }

            var breakLength = text[end..].StartsWith("\r\n"u8) ? 2 : 1;
            text = text[(end + breakLength)..];
        }
    }

    static byte[] End(ArrayBufferWriter<byte> sse)
    {
        sse.Write("\n"u8);
        return sse.WrittenSpan.ToArray();
    }
}
