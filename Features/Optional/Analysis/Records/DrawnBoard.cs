using System.Text.RegularExpressions;
using Games.Connect4;

namespace Games.Features.Optional.Analysis.Records;

/// <summary>Recognises a position that is given as a board. A board has only three kinds of cell.</summary>
internal static class DrawnBoard
{
    public static readonly CheckedText Refusal = CheckedText.Invalid(
        T(
            "That looks like a drawn board, which does not say in what order the discs were played. Write the moves, such as 4453."
        )
    );

    static readonly Regex Cell = new("""-1|\p{Cs}{2}|[^\s|,;/\[\]"']""");

    // Seven cells, of which one is empty. Where marks and moves take turns, the marks only separate.
    static readonly Regex RowWithEmptyCells = new(
        """
        \A (?!\s*\w(\ ?[-._]\ ?\w){3}\s*\z) (?=.*[-._·⚪⬜⚫]) \|?\s* (([-._·⚪⬜⚫12xory]|\p{Cs}{2})([\s|,]+|\z)){7} \z
        | \A (?=.*[._·⚪⬜⚫]{2}) ([._·⚪⬜⚫12xory]|\p{Cs}{2}){7} \z
        | \A (?=.*[|,]\ *[|,]) (?>\s*)\|? ((?>\ *[12xory]?\ *)[|,]){6} (?>\ *[12xory]?\ *)\|? \z
        """,
        RegexOptions.IgnorePatternWhitespace
    );

    public static bool IsIn(string[] lines)
    {
        const int size = Board.Columns * Board.Rows;
        var cells = Array.ConvertAll(lines, line => Cell.Matches(line).Select(cell => cell.Value).ToList());
        var rows = Array.FindAll(cells, row => row.Count == Board.Columns && AreThreeKinds(row));
        var hasRows = rows.Length >= 3 && AreThreeKinds(rows.SelectMany(row => row));
        var hasAllCells = cells
            .Append([.. cells.SelectMany(row => row)])
            .Any(all => all.Count >= size && AreThreeKinds(all.Take(size)));
        return hasRows || hasAllCells || lines.Any(RowWithEmptyCells.IsMatch);
    }

    static bool AreThreeKinds(IEnumerable<string> cells) => cells.Distinct().Count() is 2 or 3;
}
