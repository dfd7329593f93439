using System.Text.RegularExpressions;
using Games.Connect4;
using Games.Db;

namespace Games.Features.Analysis.Records;

/// <summary>Tells the lines of a record apart: its title, a table or a drawn board, its moves and its result.</summary>
internal static partial class RecordLines
{
    static readonly CheckedText DrawnBoard = CheckedText.Invalid(
        "That looks like a drawn board, which does not say in what order the discs were played. Write the moves, such as 4453."
    );

    /// <param name="text">In lower case.</param>
    public static CheckedText Read(string text)
    {
        var allLines = text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (IsDrawnBoard(allLines))
        {
            return DrawnBoard;
        }

        var lines = allLines.Where(line => MoveList.Tokens(line).Length > 0).ToArray();
        var titles = lines.SkipLast(1).TakeWhile(IsTitle).ToArray();
        var header = Array.FindIndex(titles, IsTableHeader);
        titles = header < 0 ? titles : titles[..(header + 1)];
        var body = WithoutResult(lines[titles.Length..]);
        if (body.Length == 0)
        {
            return CheckedText.Invalid("There are no moves in that. Write columns as 1 to 7, or a to g.");
        }
        if (ReadTable(titles.LastOrDefault(), body) is { } table)
        {
            return table;
        }

        // In "red 4", "yellow 4", "red 5", each line but the last would pass for a title.
        var isEachLineAMove =
            MoveList.Tokens(Label().Replace(string.Concat(body), "")).Length <= 2 && titles.Any(LoneMove().IsMatch);
        if (isEachLineAMove)
        {
            return CheckedText.Invalid("Those lines mix words and moves. Write only the columns, such as 4453.");
        }

        body[0] = Label().Replace(body[0], "");
        var words = body.Select(line => Word().Match(line)).FirstOrDefault(match => match.Success);
        if (words is not null)
        {
            var word = words.Value[..Math.Min(words.Length, 20)];
            return CheckedText.Invalid(
                $"\"{word}\" is not a move. Give one game, with any title on a line of its own above it."
            );
        }
        return MoveList.Read(body);
    }

    /// <summary>
    /// A line of words with nothing in it that looks like several moves, or one of a few other shapes.
    /// </summary>
    public static bool IsTitle(string line) =>
        TitleWithoutWords().IsMatch(line) || (Word().IsMatch(line) && !SeveralMoves().IsMatch(line));

    // A board has rows of seven cells, and only three kinds of cell.
    static bool IsDrawnBoard(string[] lines)
    {
        var rows = lines
            .Select(line => BoardFrame().Replace(line, "").EnumerateRunes().ToArray())
            .Where(cells => cells.Length == Board.Columns && cells.Distinct().Count() <= 3)
            .ToList();
        var isFramed = lines.Count(line => line.Count('|') >= Board.Columns - 1) >= Board.Rows;
        return isFramed || (rows.Count >= 3 && rows.SelectMany(cells => cells).Distinct().Count() <= 3);
    }

    static string[] WithoutResult(string[] lines)
    {
        var text = string.Join('\n', lines);
        // A result may be given twice, as in "1-0, red wins".
        var moves = Result().Replace(Result().Replace(text, ""), "");
        return moves.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>Null if the lines are no table.</summary>
    static CheckedText? ReadTable(string? header, string[] lines)
    {
        var rows = Array.ConvertAll(lines, Fields);
        var names = Fields(header ?? "");
        if (names is [_, "score"] && rows is [[var moves, _]])
        {
            return MoveList.Read([moves]);
        }

        var named = Array.FindIndex(names, name => name is "col" or "column");
        var isNumbered = rows.Index().All(row => row.Item.Length > 1 && row.Item[0] == $"{row.Index + 1}");
        var hasSeveralFields = rows.Any(row => row.Length > 1) || rows.Length > 1;
        if (named >= 0 && names.Length > 1 && hasSeveralFields)
        {
            var uneven = Array.FindIndex(rows, row => row.Length != names.Length);
            if (uneven >= 0)
            {
                return CheckedText.Invalid(
                    $"Row {uneven + 1} of that table does not have the {names.Length} values that its header names."
                );
            }
            var isInOrder = isNumbered || named == 0 || !rows.All(row => row[0].All(char.IsAsciiDigit));
            var columns = Array.ConvertAll(rows, row => row[named]);
            return isInOrder
                ? ReadCells(columns)
                : CheckedText.Invalid("That table's move numbers do not count up from 1.");
        }
        var isOnlyCounting = lines.Length > 2 && lines.Index().All(line => line.Item == $"{line.Index + 1}");
        if (isOnlyCounting && header is not null)
        {
            return CheckedText.Invalid(
                "Those lines count up, so they seem to be the moves' numbers without their columns."
            );
        }
        if (!isNumbered || (rows.Length < 2 && header is null))
        {
            return IsHeaderOfOtherTable(names, rows)
                ? CheckedText.Invalid("That is a table. Name its column of moves \"column\".")
                : null;
        }

        // Up to seven rows, the numbers could be columns too.
        var areSurelyNumbers =
            rows.Length > Board.Columns || IsNumberHeader(names) || rows.All(row => char.IsLetter(row[1][0]));
        if (!areSurelyNumbers || rows.Any(row => row.Length > 3))
        {
            return CheckedText.Invalid(
                "That looks like a table of move numbers and columns. Put \"move, column\" above it, or write only the columns."
            );
        }
        return ReadCells([.. rows.SelectMany(row => row.Skip(1))]);
    }

    static bool IsTableHeader(string line) =>
        Fields(line) is [_, _, ..] names && names.Any(name => name is "col" or "column");

    static bool IsNumberHeader(string[] names) =>
        names is ["move" or "ply" or "turn" or "no" or "no." or "number" or "#", _, ..];

    static bool IsHeaderOfOtherTable(string[] names, string[][] rows)
    {
        var isNumberedList = rows[0][0].EndsWith('.');
        return IsNumberHeader(names) && !isNumberedList && rows.All(row => row.Length == names.Length);
    }

    static CheckedText ReadCells(string[] cells)
    {
        var odd = Array.Find(cells, cell => MoveList.Tokens(cell).Length != 1);
        return odd is null
            ? MoveList.Read(cells)
            : CheckedText.Invalid($"That table has \"{odd}\" where one column should be.");
    }

    static string[] Fields(string line)
    {
        var separators = line.AsSpan().ContainsAny(",;|\t") ? ",;|\t" : " ";
        var fields = line.Split(separators.ToCharArray()).Select(field => field.Trim(' ', '"', '\''));
        return [.. fields.Where(field => field != "")];
    }

    // A date, a numbered heading, or two names that happen to be spelled with the columns' letters.
    [GeneratedRegex(
        @"\A([0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}[./][0-9]{1,2}[./]20[0-9]{2}|#+ ?[0-9]{1,2}|\p{L}{2,} (-|vs?\.?) \p{L}{2,})\z"
    )]
    private static partial Regex TitleWithoutWords();

    // Two letters or more, of which one is no column.
    [GeneratedRegex(@"(?<!\p{L})(?=\p{L}*[\p{L}-[a-g]])\p{L}{2,}")]
    private static partial Regex Word();

    [GeneratedRegex(@"\b[1-7]{3,}\b|(\b([1-7]|[a-g][1-6]?)\b[ ,;]*){3,}|:\s*[1-7]{2}\z")]
    private static partial Regex SeveralMoves();

    [GeneratedRegex(@"\b([1-7]|[a-g][1-6]?)\z")]
    private static partial Regex LoneMove();

    // Such as "Moves:" or "Game 2:".
    [GeneratedRegex(@"^\p{L}{3,}[\p{L} ]*[0-9]*\s*[:=]\s*")]
    private static partial Regex Label();

    [GeneratedRegex(@"[\s|,;\[\]""'\uFE0F]")]
    private static partial Regex BoardFrame();

    [GeneratedRegex(
        """
            (^|[\s,;.(\[]) [\s(\[]* (result:?\s*)?
            ( 1\s?[\p{Pd}:]\s?0 | (?<![0-9]\s?\p{Pd}\s?)0[\p{Pd}:]1 | 1[/⁄]2\s?\p{Pd}\s?1[/⁄]2
            | (red|yellow)\s(wins|won|resigns|resigned|lost) | winner:?\s(red|yellow) | drawn? )
            [\s)\].!"]* \z
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Result();
}
