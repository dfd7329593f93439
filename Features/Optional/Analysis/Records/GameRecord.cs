using System.Text;
using System.Text.RegularExpressions;

namespace Games.Features.Optional.Analysis.Records;

/// <summary>
/// Reads a game as people write it down. A record is any titles, then a body, then perhaps a result. The body is JSON,
/// an address, a table or a list of moves, and must fit that grammar as a whole. All else is refused with its cause.
/// </summary>
internal static class GameRecord
{
    static readonly CheckedText NotText = CheckedText.Invalid(
        T("That is not text in UTF-8, or in UTF-16 with a byte order mark. A picture cannot be read: type the moves.")
    );

    static readonly Regex Invisible = new(@"[\p{Cf}\u001A\uFE0F]");

    // A spreadsheet may write 4 as 4.0.
    static readonly Regex PointZero = new(@"(?<=(^|[\s,;\[""])-?[0-9]{1,2})\.0(?=$|[\s,;\]""])");

    // A line of nothing or of empty cells, or a code fence.
    static readonly Regex EmptyLine = new(@"\A([\s,;""]*|\s*(```|~~~)[a-z]*\s*)\z");

    // A date, a numbered heading, an underline, or two names that happen to be spelled with the columns' letters.
    static readonly Regex TitleWithoutWords = new(
        @"\A([0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}[./][0-9]{1,2}[./]20[0-9]{2}|#+ ?[0-9]{1,2}|[-=*#]{3,}|\p{L}{2,} (-|vs?\.?) \p{L}{2,})\z"
    );

    // Several moves anywhere, a move at the start, or one after a word that introduces it.
    static readonly Regex HasMoves = new(
        """
        \b[1-7]{3,}\b | (\b([1-7]|[a-g][1-6]?)\b[ ,;]*){3} | (?<![0-9]):\s*[1-7]{2}\z
        | \A\W*([1-7]+|[a-g][1-6])\b(?![-./:][0-9]|\ in\ a\ row) | \b(moves?|red|yellow|col|column)\ ?[:=]?\ ?([1-7]+|[a-g][1-6]?)\b
        """,
        RegexOptions.IgnorePatternWhitespace
    );

    // Such as "Moves:" or "Game 2:".
    static readonly Regex Label = new(@"\A\s*\p{L}{3}[\p{L} ]*[0-9]* ?[:=]");

    // It may be given twice, as in "1-0, red wins".
    static readonly Regex Result = new(
        """
        ( (^|[\s,;.(\[]) [\s(\[]{0,3} (result:?\ ?)?
          ( 1\ ?[\p{Pd}:]\ ?0 | (?<![0-9]\s?\p{Pd}\s?)0[\p{Pd}:]1 | 1[/⁄]2\ ?\p{Pd}\ ?1[/⁄]2 | \*
          | (red|yellow)\ (wins|won|resigns|resigned|lost) | winner:?\ (red|yellow) | drawn? )
          [\s,;)\].!"]{0,20} ){1,2} \z
        """,
        RegexOptions.IgnorePatternWhitespace
    );

    /// <summary>Gives the moves as plain digits, or why they cannot be read.</summary>
    public static CheckedText Read(string typed)
    {
        var runes = typed.EnumerateRunes().ToList();
        if (runes.Exists(rune => rune.Value == 0 || (rune.Value & 0xFFFE) == 0xFFFE))
        {
            return NotText;
        }

        // A letter that could not be decoded does no harm in a title.
        var read = ReadLines(LinesOf(string.Concat(runes)));
        return read.Error is not null && runes.Contains(Rune.ReplacementChar) ? NotText : read;
    }

    static string[] LinesOf(string text)
    {
        var plain = text.Normalize(NormalizationForm.FormKC).ToLowerInvariant().Replace('−', '-');
        var visible = Invisible.Replace(plain, "");
        var lines = PointZero.Replace(visible, "").ReplaceLineEndings("\n").Split('\n');
        return Array.FindAll(lines, line => !EmptyLine.IsMatch(line));
    }

    static CheckedText ReadLines(string[] lines)
    {
        if (lines.Length == 0)
        {
            return new CheckedText("");
        }

        var titleCount = lines.SkipLast(1).TakeWhile(IsTitle).Count();
        if (JsonRecord.Start.IsMatch(lines[titleCount]))
        {
            return JsonRecord.Read(WithoutResult(lines[titleCount..]));
        }

        var header = Array.FindIndex(lines, 0, titleCount, MoveTable.Header.IsMatch);
        if (header >= 0)
        {
            return MoveTable.Read(lines[header], [.. lines[(header + 1)..].Where(line => WithoutResult([line]) != "")]);
        }
        if (AddressRecord.IsIn(lines))
        {
            return AddressRecord.Read(WithoutResult(lines));
        }

        return DrawnBoard.IsIn(lines)
            ? DrawnBoard.Refusal
            : ReadList(lines[..titleCount], WithoutResult(lines[titleCount..]));
    }

    static CheckedText ReadList(string[] titles, string body)
    {
        if (titles is [.., "move"] && body.StartsWith("1\n2", StringComparison.Ordinal))
        {
            return CheckedText.Invalid(T("Those lines seem to be the moves' numbers without their columns."));
        }

        return MoveList.Read(Label.Replace(body, ""));
    }

    static bool IsTitle(string line)
    {
        var text = line.Trim(' ', '\t', ',', ';', '"');
        var isProse = MoveList.Word.IsMatch(text) && !HasMoves.IsMatch(text) && !JsonRecord.Start.IsMatch(text);
        return isProse || TitleWithoutWords.IsMatch(text);
    }

    static string WithoutResult(string[] lines) => Result.Replace(string.Join('\n', lines), "");
}
