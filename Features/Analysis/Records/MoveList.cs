using System.Text.RegularExpressions;
using Games.Connect4;
using Games.Db;

namespace Games.Features.Analysis.Records;

/// <summary>Reads lines that hold only moves, with their numbers or without, and perhaps a solver's score.</summary>
internal static partial class MoveList
{
    const int MaxScore = 21;

    static readonly CheckedText UnclearNumbering = CheckedText.Invalid(
        "Move 1 could be column 1 or a move's number. "
            + "Number the moves of one game as in \"1. 4 4 2. 5 3\", counting up, or write only the columns."
    );

    public static string[] Tokens(string text) => [.. Token().Matches(text).Select(match => match.Value)];

    public static CheckedText Read(string[] lines)
    {
        var text = string.Join('\n', lines);
        if (SignedScoreAtEnd().Match(text) is { Success: true } signed && text[..signed.Index].Trim() is [_, ..] moves)
        {
            // Where other moves have a sign before them too, it only separates.
            text = moves.AsSpan().ContainsAny('+', '-') ? text : moves;
        }

        return ReadNumbered(text)
            ?? ReadWithScore(text)
            ?? CheckIsOneGame(text.Split('\n'))
            ?? CheckSeparators(text)
            ?? Notation.Play(Tokens(text));
    }

    /// <summary>Null if the moves are not numbered. Among digits, "1." may be a move or a move's number.</summary>
    static CheckedText? ReadNumbered(string text)
    {
        var numbers = MoveNumber().Matches(text).Select(number => number.Groups[1].Value).ToList();

        // Split also gives the numbers themselves, at the odd places.
        var parts = MoveNumber().Split(text).Where((_, index) => index % 2 == 0).ToList();
        var startsLikeAList = numbers is ["1", ..] && !Token().IsMatch(parts[0]) && Token().IsMatch(parts[1]);
        if (!startsLikeAList)
        {
            return null;
        }

        var hasLetters = text.Any(char.IsLetter);
        var movesByNumber = numbers
            .Zip(parts.Skip(1))
            .GroupBy(entry => entry.First, entry => Token().Count(entry.Second));
        var isList = CountsUp(numbers) && movesByNumber.All(moves => moves.Sum() <= 2);
        var hasSpaceAfterNumber = char.IsWhiteSpace(parts[1][0]);
        if (isList && (hasLetters || hasSpaceAfterNumber || numbers.Count > 1))
        {
            return Notation.Play(Tokens(string.Join(' ', parts)));
        }
        var isUnclear = hasLetters || hasSpaceAfterNumber || (isList && Token().Count(parts[1]) == 2);
        return isUnclear ? UnclearNumbering : null;
    }

    // A number may stand twice, once for each player's move.
    static bool CountsUp(List<string> numbers)
    {
        var hasNoGaps = numbers.Distinct().Index().All(number => number.Item == $"{number.Index + 1}");
        var sorted = numbers.OrderBy(number => number.Length).ThenBy(number => number, StringComparer.Ordinal);
        return hasNoGaps && numbers.SequenceEqual(sorted);
    }

    /// <summary>Null unless the text is a run of columns and then a score, as solvers print them.</summary>
    static CheckedText? ReadWithScore(string text)
    {
        var match = MovesAndScore().Match(text);
        var moves = match.Groups["moves"].Value;
        var score = match.Groups["score"].Value;
        if (!match.Success || Infrastructure.WholeNumber.Parse(score, -MaxScore, MaxScore) is null)
        {
            return null;
        }

        var couldBeMoves = score.All(digit => digit is >= '1' and <= '7');
        if (couldBeMoves && moves.Length == score.Length)
        {
            return null;
        }
        if (moves.Length == 1 && score[0] is not ('-' or '+'))
        {
            return null;
        }
        return couldBeMoves
            ? CheckedText.Invalid(
                $"The {score} at the end could be a score or more moves. Leave it out, or join it to the moves."
            )
            : Notation.ReadPlain(moves);
    }

    /// <summary>One game is one run of moves, or comes a move or two at a time.</summary>
    static CheckedText? CheckIsOneGame(string[] lines)
    {
        var counts = Array.ConvertAll(lines, line => Tokens(line).Length);
        if (counts.Count(count => count > 1) > 1 && counts.Max() > 2)
        {
            return CheckedText.Invalid(
                $"Those {lines.Length} lines look like several games. Give one game, on one line."
            );
        }

        var runs = lines.SelectMany(line => Run().Matches(line)).Select(run => Tokens(run.Value).Length).ToList();
        if (runs.Count > 1 && runs.Max() > 2)
        {
            return CheckedText.Invalid(
                "Those groups could be several games, or moves and a score. Give one game's moves, with no gaps or with a gap after each."
            );
        }
        return null;
    }

    /// <summary>Where the separators change in a pattern, some of the digits are not moves.</summary>
    static CheckedText? CheckSeparators(string text)
    {
        if (OddEnding().Match(text) is { Success: true } odd)
        {
            return CheckedText.Invalid(
                $"The {odd.Groups["ending"].Value} at the end could be a score or more moves. Leave it out, or write it like the rest."
            );
        }

        var numbers = JoinedPair().Matches(text).Select(pair => pair.Groups["number"].Value).ToList();
        var isOnlyPairs = !Token().IsMatch(JoinedPair().Replace(text, ""));
        return isOnlyPairs && numbers.Count > 1 && CountsUp(numbers) && numbers[^1] != "1" ? UnclearNumbering : null;
    }

    // As in "4 4 5 3 -2".
    [GeneratedRegex(@"[\s,;]\(?[-+][0-9]{1,2}\)?\z")]
    private static partial Regex SignedScoreAtEnd();

    // As in "4 4 5 3 (2)" and "4 4 5 3 2-1".
    [GeneratedRegex(@"\A([1-7]+[\s,;]+){2,}(?<ending>[(\[][0-9]{1,2}[)\]]|[0-9][-:][0-9])\z")]
    private static partial Regex OddEnding();

    // As in "1-4 2-4 3-5".
    [GeneratedRegex(@"(?<=\A|[\s,;])(?<number>[0-9]{1,2})[-=/>]+[1-7](?=\z|[\s,;])")]
    private static partial Regex JoinedPair();

    // A letter with its row if it has one, or a digit. Everything else separates.
    [GeneratedRegex(@"\p{L}[0-9]?|\p{N}")]
    private static partial Regex Token();

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Run();

    [GeneratedRegex(@"(?<![\p{L}0-9])([0-9]+) ?[.):]+")]
    private static partial Regex MoveNumber();

    [GeneratedRegex("""^["']?(?<moves>[1-7]+)["']?[\s,;:]+["']?(?<score>[-+]?[0-9]{1,2})["']?[,;]*\z""")]
    private static partial Regex MovesAndScore();
}
