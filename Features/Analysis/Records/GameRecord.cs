using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Games.Db;

namespace Games.Features.Analysis.Records;

/// <summary>
/// Reads a game as people write it down. It knows a few whole shapes: JSON, an address, a table and a list of moves.
/// Anything else, and whatever could be two different games, is refused with its cause.
/// </summary>
internal static partial class GameRecord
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

    /// <summary>Gives the moves as plain digits, or why they cannot be read.</summary>
    public static CheckedText Read(string typed)
    {
        if (typed.EnumerateRunes().Any(IsNotText))
        {
            return CheckedText.Invalid(
                "That is not text in UTF-8 or UTF-16. A picture cannot be read: type the moves."
            );
        }

        var text = Tidy(typed);
        if (text == "")
        {
            return new CheckedText("");
        }
        if (JsonStart().Match(text) is { Success: true } json)
        {
            return ReadJson(text[json.Index..], textBefore: text[..json.Index]);
        }
        return Address().IsMatch(text) ? ReadAddress(text) : RecordLines.Read(text);
    }

    /// <summary>
    /// The game that a text's one link leads to, and the move that it names. The link is never followed.
    /// </summary>
    public static (string Id, int? Move)? LinkedGame(string text)
    {
        if (GameLink().Matches(text) is not [var link])
        {
            return null;
        }
        var move = (int?)Infrastructure.WholeNumber.Parse(link.Groups["move"].Value);
        return (link.Groups["id"].Value.ToLowerInvariant(), move);
    }

    static bool IsNotText(Rune rune) =>
        rune == Rune.ReplacementChar || (rune.Value & 0xFFFE) == 0xFFFE || rune.Value == 0;

    static string Tidy(string typed)
    {
        var text = typed.Normalize(NormalizationForm.FormKC).ReplaceLineEndings("\n").Replace('−', '-');
        var visible = FenceOrInvisible().Replace(text, "");
        return PointZero().Replace(visible, "").Trim().ToLowerInvariant();
    }

    static CheckedText ReadAddress(string text)
    {
        var parameters = MovesParameter().Matches(text);
        if (parameters.Count == 0)
        {
            return CheckedText.Invalid(
                "That address has no moves= or pos=, and is no link to a game of Connect 4 on this site."
            );
        }
        if (parameters.Count > 1)
        {
            return CheckedText.Invalid($"Those addresses hold {parameters.Count} games. Give one at a time.");
        }
        var moves = Uri.UnescapeDataString(parameters[0].Groups[1].Value.Replace('+', ' '));
        return moves == "" ? new CheckedText("") : MoveList.Read([moves]);
    }

    static CheckedText ReadJson(string json, string textBefore)
    {
        try
        {
            var options = new JsonDocumentOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            };
            using var document = JsonDocument.Parse(json, options);
            var linesBefore = textBefore.Split(
                '\n',
                StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
            );
            if (linesBefore.All(RecordLines.IsTitle) && document.RootElement.TryGetProperty("moves", out var moves))
            {
                return ReadJsonMoves(moves);
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // The words below cover this too.
        }
        return CheckedText.Invalid(
            "That JSON is not an export of one game of Connect 4: it has no \"moves\", is cut short, or holds more."
        );
    }

    static CheckedText ReadJsonMoves(JsonElement moves)
    {
        var items = moves.ValueKind == JsonValueKind.Array ? [.. moves.EnumerateArray()] : new[] { moves };
        if (items.Any(item => item.ValueKind is not (JsonValueKind.String or JsonValueKind.Number)))
        {
            return CheckedText.Invalid("\"moves\" must be columns, such as \"4453\" or [4, 4, 5, 3].");
        }
        var lines = Array.ConvertAll(items, item => item.ToString());
        var odd = Array.Find(lines, line => MoveList.Tokens(line).Length != 1 || line[0] == '-');
        if (moves.ValueKind == JsonValueKind.Array && odd is not null)
        {
            return CheckedText.Invalid($"\"moves\" has {odd}, which is not one column.");
        }
        return lines is [] or [""] ? new CheckedText("") : MoveList.Read(lines);
    }

    [GeneratedRegex(@"^[ \t]*(```|~~~)[a-zA-Z]*[ \t]*$|`|[\p{Cf}\u001A]", RegexOptions.Multiline)]
    private static partial Regex FenceOrInvisible();

    // A spreadsheet may write 4 as 4.0.
    [GeneratedRegex(@"(?<=(^|[\s,;\[])[0-9]{1,2})\.0(?=$|[\s,;\]])")]
    private static partial Regex PointZero();

    [GeneratedRegex(@"^[ \t]*\{(?!\s*\d)", RegexOptions.Multiline)]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"https?://|www\.|[?&#](moves|pos)=")]
    private static partial Regex Address();

    [GeneratedRegex(@"[?&#](?:moves|pos)=([^&#\s]*)")]
    private static partial Regex MovesParameter();

    [GeneratedRegex(
        @"/games/(?<id>[a-z0-9]{12})\b(\?move=(?<move>[0-9]{1,2})\b)?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex GameLink();
}
