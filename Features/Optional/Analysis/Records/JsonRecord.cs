using System.Text.Json;
using System.Text.RegularExpressions;
using Games.Connect4;

namespace Games.Features.Optional.Analysis.Records;

/// <summary>The grammar of JSON: one object whose <c>moves</c> is a list of moves, or an array of columns.</summary>
internal static class JsonRecord
{
    public static readonly Regex Start = new(@"\A\s*\{(?!\s*\d)");

    public static CheckedText Read(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json, new() { AllowTrailingCommas = true });
            if (document.RootElement.TryGetProperty("moves", out var moves))
            {
                return ReadMoves(moves);
            }
            if (document.RootElement.TryGetProperty("board", out _))
            {
                return DrawnBoard.Refusal;
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // The words below cover this too.
        }

        return CheckedText.Invalid(
            T("That JSON is not an export of one game of Connect 4: it has no \"moves\", is cut short, or holds more.")
        );
    }

    static CheckedText ReadMoves(JsonElement moves)
    {
        if (moves.ValueKind is JsonValueKind.String or JsonValueKind.Number)
        {
            return moves.ToString() == "" ? new CheckedText("") : MoveList.Read(moves.ToString());
        }

        var items = moves.EnumerateArray().Select(item => item.ToString()).ToArray();
        var odd = Array.Find(items, item => !MoveList.OneMove.IsMatch(item));
        return odd is null
            ? Notation.Play(items)
            : CheckedText.Invalid(T("\"moves\" has {value}, which is not one column.", odd));
    }
}
