using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using Microsoft.AspNetCore.Html;

namespace LivePages;

/// <summary>
/// Words for a person: an English sentence and its values. It is translated only when it is written, into
/// <see cref="Language.Current"/>, so one refusal or state serves readers of any language.
/// </summary>
[JsonConverter(typeof(AsEnglish))]
public sealed class Text : IEquatable<Text>
{
    static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    readonly Phrase phrase;
    readonly object?[] values;

    Text(Phrase phrase, object?[] values)
    {
        this.phrase = phrase;
        this.values = values;
    }

    /// <summary>The words for scripts, exports and logs.</summary>
    public string English => Fill(Language.English, value => value is Text inner ? inner.English : value);

    /// <summary>A string is a sentence with no values.</summary>
    public static implicit operator Text(string english) => T(english);

    /// <summary>A sentence such as <c>T("{name} has won", player.Name)</c>.</summary>
    /// <param name="values">One for each name in braces, in the order of the English sentence. It may be a Text.</param>
    public static Text T(string english, params object?[] values) => new(new Phrase(english), values);

    /// <summary>A sentence whose form depends on a number, such as <c>Plural(n, "{count} win", "{count} wins")</c>.</summary>
    /// <param name="values">One for each name but <c>count</c>, in the order of <paramref name="other"/>.</param>
    public static Text Plural(long count, string one, string other, params object?[] values) =>
        new(new Phrase(one, other), [count, .. values]);

    /// <summary>Something that is never translated, such as a name.</summary>
    public static Text Verbatim(string text) => T("{0}", text);

    /// <summary>Such as "Ada, Ben and Cy".</summary>
    public static Text ListOf(IEnumerable<object> items) =>
        items.ToArray() switch
        {
            [] => Verbatim(""),
            [var only] => T("{0}", only),
            [var first, var last] => T("{first} and {last}", first, last),
            [var first, .. var rest] => T("{first}, {rest}", first, ListOf(rest)),
        };

    /// <summary>
    /// A sentence with elements in it, for a template. A value may be HTML, or a <see cref="Tag"/> that goes around
    /// some words: <c>Markup("Or {link:log in}.", Tag("a", ("href", url)))</c>. All other values are encoded.
    /// </summary>
    public static IHtmlContent Markup(string english, params object?[] values)
    {
        var language = Language.Current;
        var format = language.FormatOf(new Phrase(english), count: 0).Format;
        var html = string.Format(language.Culture, Encoder.Encode(format), Array.ConvertAll(values, ToHtml));
        return new HtmlString(html);
    }

    /// <summary>For <see cref="Markup"/>: an element around something that is not part of the sentence, such as a name.</summary>
    public static IHtmlContent Element(string name, string text, params (string Name, string Value)[] attributes) =>
        new HtmlString(Tag(name, attributes).ToString(Encoder.Encode(text), null));

    /// <summary>For <see cref="Markup"/>: an element around some words of the sentence.</summary>
    public static IFormattable Tag(string name, params (string Name, string Value)[] attributes)
    {
        var written = attributes.Select(attribute => $" {attribute.Name}=\"{Encoder.Encode(attribute.Value)}\"");
        return new StartAndEnd($"<{name}{string.Concat(written)}>", $"</{name}>");
    }

    /// <summary>The words in <see cref="Language.Current"/>.</summary>
    public override string ToString() => Fill(Language.Current, Isolated);

    /// <inheritdoc/>
    public bool Equals(Text? other) =>
        other is not null && phrase == other.phrase && values.SequenceEqual(other.values);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Text);

    /// <inheritdoc/>
    public override int GetHashCode() => phrase.GetHashCode();

    string Fill(Language language, Converter<object?, object?> prepare)
    {
        if (values.Length == 0)
        {
            return language.Translate(phrase.English);
        }
        var count = phrase.Plural is null ? 0 : (long)values[0]!;
        return string.Format(language.Culture, language.FormatOf(phrase, count), Array.ConvertAll(values, prepare));
    }

    // Without these marks, a name in one direction would reorder the words of a sentence in the other.
    static object? Isolated(object? value)
    {
        if (value is not string { Length: > 0 } text)
        {
            return value;
        }
        var mayMixDirections = Language.Current.IsRightToLeft || text.AsSpan().ContainsAnyInRange('\u0590', '\u08ff');
        return mayMixDirections ? $"\u2068{text}\u2069" : text;
    }

    static object? ToHtml(object? value)
    {
        if (value is HtmlString written)
        {
            return written.Value;
        }
        if (value is not IHtmlContent html)
        {
            return value is IFormattable ? value : Encoder.Encode($"{Isolated(value)}");
        }
        using var writer = new StringWriter();
        html.WriteTo(writer, Encoder);
        return writer.ToString();
    }

    sealed record StartAndEnd(string Start, string End) : IFormattable
    {
        public string ToString(string? format, IFormatProvider? formatProvider) => $"{Start}{format}{End}";
    }

    sealed class AsEnglish : JsonConverter<Text>
    {
        public override Text Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetString()!;

        public override void Write(Utf8JsonWriter writer, Text value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.English);
    }
}
