using System.Buffers;
using System.Net;
using System.Text;
using System.Text.Json;

namespace LivePages;

/// <summary>What a patch does with its elements.</summary>
public enum ElementPatchMode
{
    /// <summary>Morphs the target into them.</summary>
    Outer,

    /// <summary>Morphs the target's content into them.</summary>
    Inner,

    /// <summary>Puts them in the target's place, without morphing.</summary>
    Replace,

    /// <summary>Puts them first inside the target.</summary>
    Prepend,

    /// <summary>Puts them last inside the target.</summary>
    Append,

    /// <summary>Puts them before the target.</summary>
    Before,

    /// <summary>Puts them after the target.</summary>
    After,

    /// <summary>Removes the target.</summary>
    Remove,
}

/// <summary>
/// The server's side of the Datastar 1.0 protocol, under the names of the official .NET library. Each method gives one
/// finished server-sent event, so that many viewers can be sent the same bytes.
/// </summary>
public static class DatastarEvent
{
    static readonly TimeSpan DefaultRetry = TimeSpan.FromSeconds(1);

    /// <summary>Changes the page's elements. Without a selector, each one's id says what it replaces.</summary>
    /// <param name="elements">HTML in UTF-8, as <see cref="Templates.Render"/> gives it.</param>
    public static byte[] PatchElements(
        ReadOnlySpan<byte> elements,
        string? selector = null,
        ElementPatchMode mode = ElementPatchMode.Outer,
        bool useViewTransition = false,
        string? eventId = null,
        TimeSpan? retry = null
    )
    {
        // Nearly every frame is one line with no options.
        var isOneLine = !elements.IsEmpty && !elements.ContainsAny("\r\n"u8);
        var hasOptions = selector is not null || mode != ElementPatchMode.Outer || useViewTransition;
        if (isOneLine && !hasOptions && eventId is null && retry is null)
        {
            return [.. "event: datastar-patch-elements\ndata: elements "u8, .. elements, .. "\n\n"u8];
        }

        var sse = Begin("event: datastar-patch-elements\n"u8, eventId, retry);
        Lines(sse, "data: selector "u8, selector ?? "");
        if (mode != ElementPatchMode.Outer)
        {
            Lines(sse, "data: mode "u8, mode.Word());
        }
        if (useViewTransition)
        {
            sse.Write("data: useViewTransition true\n"u8);
        }

        Lines(sse, "data: elements "u8, elements);
        return End(sse);
    }

    /// <summary>Removes every element that the selector finds.</summary>
    public static byte[] RemoveElement(string selector) => PatchElements([], selector, ElementPatchMode.Remove);

    /// <summary>Sets some of the page's signals.</summary>
    /// <param name="signals">JSON text, or an object to write as JSON.</param>
    public static byte[] PatchSignals(
        object signals,
        bool onlyIfMissing = false,
        string? eventId = null,
        TimeSpan? retry = null
    )
    {
        var json = signals as string ?? JsonSerializer.Serialize(signals, JsonSerializerOptions.Web);
        var sse = Begin("event: datastar-patch-signals\n"u8, eventId, retry);
        if (onlyIfMissing)
        {
            sse.Write("data: onlyIfMissing true\n"u8);
        }

        Lines(sse, "data: signals "u8, json);
        return End(sse);
    }

    /// <summary>Leads to another page. The content security policy blocks inline scripts, so an element does that.</summary>
    /// <param name="reason">For a page that no longer exists: what the next page says about it.</param>
    public static byte[] Redirect(string url, string? reason = null)
    {
        var element =
            $"<page-redirect to=\"{WebUtility.HtmlEncode(url)}\">{WebUtility.HtmlEncode(reason)}</page-redirect>";
        return PatchElements(Encoding.UTF8.GetBytes(element), "body", ElementPatchMode.Append);
    }

    static ArrayBufferWriter<byte> Begin(ReadOnlySpan<byte> firstLine, string? eventId, TimeSpan? retry)
    {
        var sse = new ArrayBufferWriter<byte>();
        sse.Write(firstLine);
        Lines(sse, "id: "u8, eventId ?? "");
        if (retry is { } wait && wait != DefaultRetry)
        {
            Lines(sse, "retry: "u8, $"{(long)wait.TotalMilliseconds}");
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
