using System.Net;

namespace LivePages.Testing;

/// <summary>One of Datastar's events. Each line of its data starts with a word that says what the rest is.</summary>
public sealed class StreamEvent(string data)
{
    /// <summary>All of the data, markup included, with HTML's escapes undone.</summary>
    public string Text { get; } = WebUtility.HtmlDecode(data);

    /// <summary>The elements that it patches in.</summary>
    public Html Html => field ??= new Html(Field("elements"));

    /// <summary>Reads the body of an answer that is one event.</summary>
    public static StreamEvent Parse(string body) => new(ValuesAfter("data: ", body));

    /// <summary>The lines that start with this word, without it.</summary>
    public string Field(string name) => ValuesAfter($"{name} ", data);

    static string ValuesAfter(string prefix, string text)
    {
        var lines = text.Split('\n').Where(line => line.StartsWith(prefix, StringComparison.Ordinal));
        return string.Join('\n', lines.Select(line => line[prefix.Length..]));
    }
}
