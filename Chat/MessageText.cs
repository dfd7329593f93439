using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Games.Chat;

/// <summary>What may be said, and which parts of it are links.</summary>
internal static partial class MessageText
{
    const int MaxLength = 500;
    const int MaxBytes = 8 * 1024;

    /// <summary>The text as it will be stored, or what is wrong with it. It is never cut.</summary>
    public static CheckedText Check(string typed)
    {
        var printable = typed
            .ReplaceLineEndings("\n")
            .Where(letter => letter is '\n' or '\t' || !char.IsControl(letter));
        var text = string.Concat(printable).Trim();
        if (Blank().IsMatch(text))
        {
            return CheckedText.Invalid(T("Type a message first."));
        }

        var length = new StringInfo(text).LengthInTextElements;
        if (length > MaxLength)
        {
            return CheckedText.Invalid(
                T("A message has at most {max} characters; that one has {length}.", MaxLength, length)
            );
        }

        if (Encoding.UTF8.GetByteCount(text) > MaxBytes)
        {
            return CheckedText.Invalid(T("That message is larger than 8 KB."));
        }

        return new CheckedText(text);
    }

    public static IEnumerable<(string Text, bool IsLink)> Parts(string text)
    {
        var end = 0;
        foreach (var link in Link().Matches(WithSpacesWhereLinksEnd(text)).Where(IsAddress))
        {
            yield return (text[end..link.Index], false);
            yield return (link.Value, true);
            end = link.Index + link.Length;
        }
        yield return (text[end..], false);
    }

    static bool IsAddress(Match link) => Uri.TryCreate(link.Value, UriKind.Absolute, out _);

    // The pattern cannot do this itself, since it sees a character beyond 16 bits as two halves with no category.
    static string WithSpacesWhereLinksEnd(string text)
    {
        var spaced = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            spaced.Append(CanBeInLink(rune) ? rune.ToString() : new string(' ', rune.Utf16SequenceLength));
        }
        return spaced.ToString();
    }

    // Beyond ASCII, a link holds the words of any script and what joins them, but no other punctuation and no symbols.
    static bool CanBeInLink(Rune rune)
    {
        var joinsWords = rune.Value is '·' or '・' or '–';
        var isMark =
            Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
        return rune.IsAscii || Rune.IsLetter(rune) || Rune.IsNumber(rune) || isMark || joinsWords;
    }

    // Spaces, format characters, lone marks, and the Hangul and Braille blanks.
    [GeneratedRegex(@"^[\s\p{Cf}\p{M}\u115F\u1160\u3164\uFFA0\u2800]*\z")]
    private static partial Regex Blank();

    // Brackets count only in pairs, and the punctuation that ends a sentence is not part of the link.
    [GeneratedRegex(
        """
            https?://
            (?:
                [^\s<>"()[\]]
                | \([^\s<>"()]*\)
                | \[[^\s<>"[\]]*\]
            )+
            (?<![.,;:!?'·・–])
            """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Link();
}
