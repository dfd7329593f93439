using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Games.Connect4;

/// <summary>Moves in plain digits, or why they cannot be played.</summary>
internal readonly record struct ReadMoves(string Moves, string? Fault = null);

/// <summary>Reads moves as people write them. What could mean two games is refused, never guessed.</summary>
internal static partial class Notation
{
    /// <summary>A text file in UTF-8, UTF-16 or UTF-32, with a byte order mark or without.</summary>
    public static string Decode(ReadOnlySpan<byte> file) => file switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(file),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] or [>= 0x10 and <= 0x5A, 0xFF, ..] => Encoding.Unicode.GetString(file),
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(file),
        _ => Encoding.UTF8.GetString(file),
    };

    public static ReadMoves Read(string typed)
    {
        if (typed.EnumerateRunes().Any(rune => rune == Rune.ReplacementChar || (rune.Value & 0xFFFE) == 0xFFFE || rune.Value == 0))
        {
            return new("", "That is not text in UTF-8 or UTF-16.");
        }
        var text = typed.Normalize(NormalizationForm.FormKC).Replace("\uFEFF", "").Trim();
        if (text.StartsWith('{')) return MovesOfExport(text) is { } moves ? Play(Tokens(moves.ToLowerInvariant())) : new("", "That JSON is not an export of a game of Connect 4: it has no \"moves\", or is cut short.");

        if (WithoutNumbering(text.ToLowerInvariant()) is not { } bare)
        {
            return new("", "Move 1 could be column 1 or a move's number. Number the moves as in \"1. 4 4 2. 5 3\", counting up, or write only the columns.");
        }
        var tokens = Tokens(bare);
        return tokens.Length == 0 && text != "" ? new("", "There are no moves in that. Write columns as 1 to 7, or a to g.") : Play(tokens);
    }

    /// <summary>Digits alone, as programs write them.</summary>
    public static ReadMoves ReadPlain(string digits) => Play([.. digits.EnumerateRunes().Select(rune => rune.ToString())], lettersAllowed: false);

    static string[] Tokens(string text) => [.. Token().Matches(text).Select(match => match.Value)];

    static string? MovesOfExport(string json)
    {
        try
        {
            using var export = JsonDocument.Parse(json, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
            return export.RootElement.TryGetProperty("moves", out var moves) && moves.ValueKind == JsonValueKind.String ? moves.GetString() : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    // Among digits, "1." may be a move or a move's number. Null if that cannot be told.
    static string? WithoutNumbering(string text)
    {
        var (numbers, parts) = (MoveNumber().Matches(text).Select(number => number.Groups[1].Value).ToList(), MoveNumber().Split(text).Where((_, at) => at % 2 == 0).ToList());
        var bare = Result().Replace(string.Join(' ', parts), "");
        if (text.Any(char.IsLetter)) return bare;
        if (numbers is not ["1", ..] || Token().IsMatch(parts[0]) || !Token().IsMatch(parts[1])) return Score().Replace(text, "");

        // A list counts up, giving a number at most twice, with one or two moves after each.
        var isList = numbers.Distinct().Index().All(number => number.Item == $"{number.Index + 1}") && parts.SkipLast(1).All(part => Token().Count(part) <= 2)
            && Token().Count(Result().Replace(parts[^1], "")) <= 2 && numbers.SequenceEqual(numbers.OrderBy(number => number.Length).ThenBy(number => number, StringComparer.Ordinal));
        var isSpaced = char.IsWhiteSpace(parts[1][0]);
        return isList && (isSpaced || numbers.Count > 1) ? bare : isSpaced || (isList && Token().Count(parts[1]) == 2) ? null : text;
    }

    static ReadMoves Play(string[] tokens, bool lettersAllowed = true)
    {
        var (board, moves) = (new Board(), "");
        foreach (var token in tokens)
        {
            var isLetter = lettersAllowed && char.IsLetter(token[0]);
            var column = isLetter ? token[0] - 'a' : CharUnicodeInfo.GetDecimalDigitValue(token, 0) - 1;
            var fault =
                column is < 0 or >= Board.Columns ? $"that is not a column. They are 1 to 7{(lettersAllowed ? ", or a to g" : "")}"
                : isLetter != char.IsLetter(tokens[0][0]) ? "letters and digits are mixed. Write all columns one way, and a row right after its letter"
                : board.HasFour ? $"the game was already won by move {moves.Length}"
                : board.IsFull(column) ? "that column is full"
                : isLetter && token.Length > 1 && token[1..] != $"{board.Height(column) + 1}" ? $"a disc in that column lands on row {board.Height(column) + 1}"
                : null;
            if (fault is not null) return new("", $"Move {moves.Length + 1}, \"{token}\": {fault}.");
            (board, moves) = (board.With(column), $"{moves}{column + 1}");
        }
        return new(moves);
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
