using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Games.Db;

namespace Games.Connect4;

/// <summary>Reads moves as people write them. What could mean two games is refused, never guessed.</summary>
internal static partial class Notation
{
    /// <summary>A text file in UTF-8, UTF-16 or UTF-32, with a byte order mark or without.</summary>
    public static string Decode(ReadOnlySpan<byte> file) =>
        file switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(file),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] or [>= 0x10 and <= 0x5A, 0xFF, ..] => Encoding.Unicode.GetString(file),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(file),
            _ => Encoding.UTF8.GetString(file),
        };

    /// <summary>Gives the moves as plain digits, or why they cannot be played.</summary>
    public static CheckedText Read(string typed)
    {
        if (typed.EnumerateRunes().Any(IsNotText))
        {
            return CheckedText.Invalid("That is not text in UTF-8 or UTF-16.");
        }

        var text = typed.Normalize(NormalizationForm.FormKC).Replace("\uFEFF", "").Trim();
        if (text.StartsWith('{'))
        {
            return ReadExport(text);
        }

        var bare = WithoutNumbering(text.ToLowerInvariant());
        if (bare is null)
        {
            return CheckedText.Invalid(
                "Move 1 could be column 1 or a move's number. "
                    + "Number the moves as in \"1. 4 4 2. 5 3\", counting up, or write only the columns."
            );
        }
        var tokens = Tokens(bare);
        if (tokens.Length == 0 && text != "")
        {
            return CheckedText.Invalid("There are no moves in that. Write columns as 1 to 7, or a to g.");
        }

        return Play(tokens);
    }

    /// <summary>Reads digits alone, as programs write them.</summary>
    public static CheckedText ReadPlain(string digits) =>
        Play([.. digits.EnumerateRunes().Select(rune => rune.ToString())], lettersAllowed: false);

    static bool IsNotText(Rune rune) =>
        rune == Rune.ReplacementChar || (rune.Value & 0xFFFE) == 0xFFFE || rune.Value == 0;

    static CheckedText ReadExport(string json)
    {
        var moves = MovesOfExport(json);
        if (moves is null)
        {
            return CheckedText.Invalid(
                "That JSON is not an export of a game of Connect 4: it has no \"moves\", or is cut short."
            );
        }

        return Play(Tokens(moves.ToLowerInvariant()));
    }

    static string[] Tokens(string text) => [.. Token().Matches(text).Select(match => match.Value)];

    static string? MovesOfExport(string json)
    {
        try
        {
            using var export = JsonDocument.Parse(
                json,
                new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
            return export.RootElement.TryGetProperty("moves", out var moves) && moves.ValueKind == JsonValueKind.String
                ? moves.GetString()
                : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    // Among digits, "1." may be a move or a move's number. Null if that cannot be told.
    static string? WithoutNumbering(string text)
    {
        var numbers = MoveNumber().Matches(text).Select(number => number.Groups[1].Value).ToList();
        // Split also gives the numbers themselves, at the odd places.
        var parts = MoveNumber().Split(text).Where((_, index) => index % 2 == 0).ToList();
        var bare = Result().Replace(string.Join(' ', parts), "");
        if (text.Any(char.IsLetter))
        {
            return bare;
        }

        var startsLikeAList = numbers is ["1", ..] && !Token().IsMatch(parts[0]) && Token().IsMatch(parts[1]);
        if (!startsLikeAList)
        {
            return Score().Replace(text, "");
        }

        var isList = CountsUp(numbers) && HasAtMostTwoMovesEach(parts);
        var hasSpaceAfterNumber = char.IsWhiteSpace(parts[1][0]);
        if (isList && (hasSpaceAfterNumber || numbers.Count > 1))
        {
            return bare;
        }

        var isAmbiguous = hasSpaceAfterNumber || (isList && Token().Count(parts[1]) == 2);
        return isAmbiguous ? null : text;
    }

    // A number may stand twice, once for each player's move.
    static bool CountsUp(List<string> numbers)
    {
        var hasNoGaps = numbers.Distinct().Index().All(number => number.Item == $"{number.Index + 1}");
        var sorted = numbers.OrderBy(number => number.Length).ThenBy(number => number, StringComparer.Ordinal);
        return hasNoGaps && numbers.SequenceEqual(sorted);
    }

    static bool HasAtMostTwoMovesEach(List<string> parts)
    {
        var lastWithoutResult = Result().Replace(parts[^1], "");
        return parts.SkipLast(1).Append(lastWithoutResult).All(part => Token().Count(part) <= 2);
    }

    static CheckedText Play(string[] tokens, bool lettersAllowed = true)
    {
        var board = new Board();
        var moves = "";
        foreach (var token in tokens)
        {
            var isLetter = lettersAllowed && char.IsLetter(token[0]);
            var column = isLetter ? token[0] - 'a' : CharUnicodeInfo.GetDecimalDigitValue(token, 0) - 1;
            if (column is < 0 or >= Board.Columns)
            {
                var columns = lettersAllowed ? "1 to 7, or a to g" : "1 to 7";
                return Refuse(token, $"that is not a column. They are {columns}");
            }
            if (isLetter != char.IsLetter(tokens[0][0]))
            {
                return Refuse(
                    token,
                    "letters and digits are mixed. Write all columns one way, and a row right after its letter"
                );
            }

            if (board.HasFour)
            {
                return Refuse(token, $"the game was already won by move {moves.Length}");
            }

            if (board.IsFull(column))
            {
                return Refuse(token, "that column is full");
            }

            var row = board.Height(column) + 1;
            var namesARow = isLetter && token.Length > 1;
            if (namesARow && token[1..] != $"{row}")
            {
                return Refuse(token, $"a disc in that column lands on row {row}");
            }

            board = board.With(column);
            moves += column + 1;
        }
        return new CheckedText(moves);

        CheckedText Refuse(string token, string cause) =>
            CheckedText.Invalid($"Move {moves.Length + 1}, \"{token}\": {cause}.");
    }

    // A letter with its row if it has one, or a digit. Everything else separates.
    [GeneratedRegex(@"\p{L}[0-9]?|\p{N}")]
    private static partial Regex Token();

    [GeneratedRegex(@"(?<![\p{L}0-9])([0-9]+) ?[.):]+")]
    private static partial Regex MoveNumber();

    // As `games solve` prints it. A score without a sign cannot be told from a move.
    [GeneratedRegex(@"(?<=^[1-7]{2,}) -1?[0-9]\z")]
    private static partial Regex Score();

    [GeneratedRegex(@"\s(1\p{Pd}0|0\p{Pd}1|1[/⁄]2\p{Pd}1[/⁄]2)\z")]
    private static partial Regex Result();
}
