using System.Text.RegularExpressions;
using Games.Connect4;

namespace Games.Features.Optional.Analysis.Records;

/// <summary>The grammars of a list of moves: numbered, plain, or a run of columns with a solver's score.</summary>
internal static class MoveList
{
    // A letter with its row if it has one, or a digit. Notation says whether it is a column.
    const string Move = @"(?<move>\p{L}[0-9]?|\p{N})";

    // Between two moves there may be space, quotes, and one mark or arrow.
    const string Gap = """(?>["']?\s*(?:->|=>|[\p{P}\p{S}-["'\p{Ps}\p{Pe}\uFFFD]])?\s*["']?)""";
    const string Opening = """\A[\s"'`“‘\[({]*(?:[-*•>] )?""";
    const string Closing = """(?>[\s"'`”’\])}]*[.!]?[\s"')]*)\z""";

    static readonly CheckedText UnclearNumbering = CheckedText.Invalid(
        T(
            "Move 1 could be column 1 or a move's number. Number the moves of one game as in \"1. 4 4 2. 5 3\", counting up, or write only the columns."
        )
    );

    public static readonly CheckedText SeveralGames = CheckedText.Invalid(
        T("Those could be several games. Give one, on one line, with no gaps or with a gap after each move.")
    );

    // Two letters or more, of which one is no column.
    public static readonly Regex Word = new(@"(?<!\p{L})(?=\p{L}*[\p{L}-[a-g]])\p{L}{2,20}");
    public static readonly Regex OneMove = new($@"\A{Move}\z");
    static readonly Regex Plain = new($"{Opening}(?>{Move})(?:{Gap}(?>{Move}))*{Closing}");
    static readonly Regex PlainStart = new($"{Opening}(?:{Move}(?:{Gap}{Move})*)?");

    // As in "1. 4 4 2. 5 3", "(1) d1 d2" and "1. 4 1... 4".
    static readonly Regex Numbered = new(
        $@"{Opening}(?:\(?(?<![\p{{L}}0-9])(?<number>[0-9]+) ?[.):]+\s*{Move}(?:[\s,;/-]*{Move})?(?>[\s,;]+|(?={Closing})))+{Closing}"
    );

    // A 1 that is written as only a move's number is. "1. 2. 3." is three moves.
    static readonly Regex NumberOne = new($@"{Opening}1 ?[.):]+(\s*\p{{L}}|\s+[0-9](?! ?[.):]))");

    // As in "1-4 2-4 3-5".
    static readonly Regex JoinedPairs = new(@"\A1( ?[-=/>]+ ?)[1-7][\s,;]+2\1[1-7]([\s,;]+[0-9]{1,2}\1[1-7])*\z");

    // Lines that start with 1 and 2, as the rows of a table do.
    static readonly Regex NumberedRows = new(@"\A1[ \t,;|]+\w[^\n]*\n2[ \t,;|]+\w");

    // A score has a sign that no move has, or follows one run of columns and has a digit that is no column.
    static readonly Regex MovesAndSureScore = new(
        """
        \A (?<moves>[^-+]*[^-+\s,;:]) [\s,;:]+ ["(]? [-+](1?[0-9]|2[01]) [")]? \z
        | \A ["']? (?<moves>[1-7]{2,}) ["']? [\s,;:]+ ["']? ([089]|1[089]|20) ["']? \z
        """,
        RegexOptions.IgnorePatternWhitespace
    );

    // As in "32164625 11", "4 4 5 3 (2)" and "4 4 5 3 2-1".
    static readonly Regex MovesAndDoubtfulScore = new(
        """
        \A ["']? ([1-7]{3,} | [1-7]{2}(?=\W+[1-7]\W*\z)) ["']? [\s,;:]+ ["']? (?<score>1?[1-7]|21) ["']? \z
        | \A ([1-7]+[\s,;]+){2,} (?<score>[(\[][0-9]{1,2}[)\]] | [0-9][-:][0-9]) \z
        """,
        RegexOptions.IgnorePatternWhitespace
    );
    static readonly Regex AnyMove = new(Move);
    static readonly Regex Run = new(@"[\p{L}\p{N}]+");

    public static CheckedText Read(string list)
    {
        // A spreadsheet pads its lines with empty cells.
        var text = string.Join('\n', list.Split('\n').Select(line => line.Trim(' ', '\t', ',', ';'))).Trim();
        if (!text.Any(char.IsLetterOrDigit))
        {
            return CheckedText.Invalid(T("There are no moves in that. Write columns as 1 to 7, or a to g."));
        }
        if (Word.Match(text) is { Success: true } word)
        {
            return CheckedText.Invalid(
                T("\"{word}\" is not a move. Give one game, with any title on a line of its own above it.", word)
            );
        }

        return ReadWithScore(text) ?? ReadNumbered(text) ?? ReadPlain(text);
    }

    /// <summary>Null unless the text ends in what may be a score.</summary>
    static CheckedText? ReadWithScore(string text)
    {
        if (MovesAndSureScore.Match(text) is { Success: true } sure)
        {
            return Read(sure.Groups["moves"].Value);
        }

        var doubtful = MovesAndDoubtfulScore.Match(text);
        return doubtful.Success
            ? CheckedText.Invalid(
                T(
                    "The {score} at the end could be a score or more moves. Leave it out, or write it like the other moves.",
                    doubtful.Groups["score"].Value
                )
            )
            : null;
    }

    /// <summary>Null if the moves are not numbered.</summary>
    static CheckedText? ReadNumbered(string text)
    {
        var list = Numbered.Match(text);
        var numbers = Captured(list, "number");
        var moves = Captured(list, "move");
        var startsWithNumber = NumberOne.IsMatch(text);
        if (!list.Success || numbers[0] != "1")
        {
            var startsLater = numbers.Length > 1 && moves.Length > numbers.Length;
            return startsWithNumber || startsLater || JoinedPairs.IsMatch(text) ? UnclearNumbering : null;
        }

        // "1.4" is two moves, and "1.4 4" may be two or three.
        if (numbers.Length == 1 && !startsWithNumber)
        {
            return moves.Length == 1 ? null : UnclearNumbering;
        }

        // A number may stand twice, once for each player's move.
        var distinct = numbers.Distinct().ToList();
        var countsUp =
            distinct.Index().All(number => number.Item == $"{number.Index + 1}") && numbers[^1] == distinct[^1];
        return countsUp && moves.Length <= 2 * distinct.Count ? Notation.Play(moves) : UnclearNumbering;
    }

    static CheckedText ReadPlain(string text)
    {
        var list = Plain.Match(text);
        if (!list.Success)
        {
            var rest = text[PlainStart.Match(text).Length..].Split('\n', StringSplitOptions.RemoveEmptyEntries)[0];
            return CheckedText.Invalid(
                T(
                    "The moves cannot be read from \"{text}\" on. Write columns with at most one mark between two, such as 4453 or 4, 4, 5, 3.",
                    rest[..Math.Min(rest.Length, 12)].Trim()
                )
            );
        }
        if (NumberedRows.IsMatch(text))
        {
            return CheckedText.Invalid(T("That looks like a table of move numbers. Put \"move, column\" above it."));
        }

        // One game is one run of moves on one line, or comes a move or two at a time.
        var lines = text.Split('\n').Select(line => AnyMove.Count(line)).Where(count => count > 1).ToList();
        var runs = Run.Matches(text).Select(run => AnyMove.Count(run.Value)).ToList();
        return AreSeveralGames(lines) || AreSeveralGames(runs) ? SeveralGames : Notation.Play(Captured(list, "move"));
    }

    static bool AreSeveralGames(List<int> movesInEachPart) => movesInEachPart.Count > 1 && movesInEachPart.Max() > 2;

    static string[] Captured(Match match, string group) => [.. match.Groups[group].Captures.Select(one => one.Value)];
}
