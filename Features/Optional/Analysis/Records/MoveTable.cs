using System.Text.RegularExpressions;
using Games.Connect4;
using Microsoft.VisualBasic.FileIO;

namespace Games.Features.Optional.Analysis.Records;

/// <summary>
/// The grammar of a table: a header, then a row for each move or pair of moves. A cell that holds no move or number
/// may be empty.
/// </summary>
internal static class MoveTable
{
    static readonly string[] NumberNames = ["move", "ply", "turn", "no", "no.", "number", "#"];

    // Names between delimiters, of which one says what the table holds.
    public static readonly Regex Header = new(
        """
        \A (?=\W*\w[^,;|\t]*[,;|\t]\W*\w) (.*[,;|\t])? [ "]* (col|column|score|move|ply) [ "]* ([,;|\t]|\z)
        | \A [\s,;|"]* (turn|no\.?|number|\#) [ "]* [,;|\t] .*\w
        | \A \s* (move|ply|turn|no\.?|\#) (\ +\p{L}+){1,3} (?<=\b(col|column|yellow)) \s* \z | \A \s* col(umn)?\ +row \s* \z
        """,
        RegexOptions.IgnorePatternWhitespace
    );
    static readonly Regex OtherColumn = new(@"\b(row|score|time|seconds|player|seat|side|colou?r|x|note)s?\z");

    public static CheckedText Read(string header, string[] body)
    {
        try
        {
            var delimiter = header.FirstOrDefault(",;|\t".Contains, ' ');
            var rows = RowsOf(string.Join('\n', [header, .. body]), delimiter);
            return Read(names: rows[0], rows[1..]);
        }
        catch (MalformedLineException error)
        {
            return CheckedText.Invalid(
                T("Row {row} of that table has a quote that is not closed.", error.LineNumber - 1)
            );
        }
    }

    static CheckedText Read(string[] names, List<string[]> rows)
    {
        if (names is [.., _, "score"] && !names.Any(IsColumnName) && rows is [[.., var position, _]])
        {
            return MoveList.Read(position);
        }

        var named = Enumerable.Range(0, names.Length).Where(index => names[index] != "").ToList();
        var numberAt = Array.FindIndex(names, NumberNames.Contains);
        var movesAt = named.FindAll(index => IsColumnName(names[index]));
        if (movesAt.Count == 0 && named.Count == 3 && numberAt == named[0] && !names.Any(OtherColumn.IsMatch))
        {
            // Each player has a column.
            movesAt = named[1..];
        }
        if (movesAt.Count == 0 || rows.Count == 0)
        {
            return CheckedText.Invalid(T("That table has no moves under the name \"column\"."));
        }

        if (rows.DistinctBy(row => row.ElementAtOrDefault(Array.IndexOf(names, "game"))).Count() > 1)
        {
            return MoveList.SeveralGames;
        }

        List<string> moves = [];
        foreach (var (index, row) in rows.Index())
        {
            var cells = movesAt.Select(at => row.ElementAtOrDefault(at) ?? "").ToList();

            // Only the first of two players need have a move in a row.
            cells.RemoveAll(cell => cell == "" && cells[0] != "");
            var isNumbered = numberAt < 0 || row.ElementAtOrDefault(numberAt)?.TrimEnd('.') == $"{index + 1}";
            var followsHalfRow = moves.Count < index * movesAt.Count;
            var hasExtraCells = row.Skip(names.Length).Any(cell => cell != "");
            if (!isNumbered || followsHalfRow || hasExtraCells || !cells.All(MoveList.OneMove.IsMatch))
            {
                return CheckedText.Invalid(
                    T("Row {row} of that table must have its own number, and one column.", index + 1)
                );
            }

            moves.AddRange(cells);
        }

        return Notation.Play([.. moves]);
    }

    static List<string[]> RowsOf(string table, char delimiter)
    {
        using var parser = new TextFieldParser(new StringReader(table)) { Delimiters = [$"{delimiter}"] };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } cells)
        {
            rows.Add(delimiter == ' ' ? Array.FindAll(cells, cell => cell != "") : cells);
        }

        // Markdown has a row of dashes under the header.
        return rows.FindAll(cells => cells.Any(cell => cell.Trim('-', ':') != ""));
    }

    static bool IsColumnName(string name) => name is "col" or "column";
}
