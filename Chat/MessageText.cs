using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Games.Chat;

/// <summary>What may be said, and which parts of it are links.</summary>
internal static partial class MessageText
{
    const int Longest = 500;

    /// <summary>The text as it will be stored, or what is wrong with it. It is never cut.</summary>
    public static (string Text, string? Fault) Check(string typed)
    {
        var text = string.Concat(typed.ReplaceLineEndings("\n").Where(letter => letter is '\n' or '\t' || !char.IsControl(letter))).Trim();
        var length = new StringInfo(text).LengthInTextElements;
        return (text,
            Blank().IsMatch(text) ? "Type a message first."
            : length > Longest ? $"A message has at most {Longest} characters; that one has {length}."
            : Encoding.UTF8.GetByteCount(text) > 8 * 1024 ? "That message is larger than 8 KB."
            : null);
    }

    public static IEnumerable<(string Text, bool IsLink)> Parts(string text)
    {
        var end = 0;
        foreach (var link in Link().Matches(text).Where(match => Uri.TryCreate(match.Value, UriKind.Absolute, out _)))
        {
            yield return (text[end..link.Index], false);
            yield return (link.Value, true);
            end = link.Index + link.Length;
        }
        yield return (text[end..], false);
    }

    // Spaces, format characters, lone marks, and the Hangul and Braille blanks.
    [GeneratedRegex(@"^[\s\p{Cf}\p{M}\u115F\u1160\u3164\uFFA0\u2800]*\z")]
    private static partial Regex Blank();

    // Brackets count only in pairs, and the punctuation that ends a sentence is not part of the link.
    [GeneratedRegex("""https?://(?:[^\s<>"()[\]\p{Cf}\p{Pi}\p{Pf}\u3001-\u3011\uFF01-\uFF0F]|\([^\s<>"()]*\)|\[[^\s<>"[\]]*\])+(?<![.,;:!?'])""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Link();
}
