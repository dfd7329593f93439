using System.CommandLine;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Games.Connect4;
using Games.Connect4.Solving;

namespace Games.Features.Connect4;

/// <summary>The solver on the command line. It needs no server and no data folder.</summary>
internal static partial class SolverCli
{
    // The book has all positions of this many moves.
    const int WholeDepth = 6;

    // It follows the computer's own lines this far, because until then a search would be slow.
    const int LineDepth = 11;

    // There are far more lines from the balanced openings, so it follows those less far.
    const int BalancedLineDepth = 9;

    public static void AddSolverCli(this CommandLine commandLine)
    {
        var noBook = new Option<bool>("--no-book") { Description = "Search every position" };
        var stats = new Option<bool>("--stats") { Description = "Add the nodes and the microseconds" };
        var solve = new Command(
            "solve",
            "Read Connect 4 positions such as 4453, one a line, and print each with its score"
        )
        {
            noBook,
            stats,
        };
        solve.SetAction(parsed => Solve(useBook: !parsed.GetValue(noBook), withStats: parsed.GetValue(stats)));
        commandLine.Add(solve);

        var file = new Argument<string>("FILE");
        var book = new Command("book", "Work out the opening book, or go on with it") { file };
        book.SetAction(parsed => MakeBook(parsed.GetRequiredValue(file)));
        commandLine.Add(book);
    }

    /// <summary>Gives the exit code, which is 1 if any line was bad.</summary>
    static int Solve(bool useBook, bool withStats)
    {
        var solver = new Solver();
        var lineNumber = 0;
        var exitCode = 0;
        using var input = new StreamReader(Console.OpenStandardInput());
        while (input.ReadLine() is { } line)
        {
            lineNumber++;
            var position = line.Split('#')[0];
            if (string.IsNullOrWhiteSpace(position))
            {
                continue;
            }

            var (moves, error) = ReadPosition(position);
            if (error is not null)
            {
                Console.Error.WriteLine($"Line {lineNumber}: {error}");
                exitCode = 1;
                continue;
            }

            if (withStats)
            {
                solver.Clear();
            }

            var board = Board.After(moves);
            var began = Stopwatch.GetTimestamp();
            var known = useBook ? Verdict.KnownScore(board) : null;
            var score = known ?? solver.Score(Position.Of(board));
            var microseconds = (long)Stopwatch.GetElapsedTime(began).TotalMicroseconds;
            var stats = withStats ? $" {solver.Nodes} {microseconds}" : "";
            Console.WriteLine(FormattableString.Invariant($"{moves} {score}{stats}"));
        }
        return exitCode;
    }

    static CheckedText ReadPosition(string line)
    {
        var moves = Notation.ReadPlain(ScoreAtEnd().Replace(line.Trim(), ""));
        if (moves.Error is not null)
        {
            return moves;
        }

        if (Board.After(moves.Value).HasFour)
        {
            return CheckedText.Invalid($"Move {moves.Value.Length} wins, so the game is over.");
        }

        return moves;
    }

    /// <summary>Adds to a file what it lacks, a line at a time, and sorts it at the end.</summary>
    static void MakeBook(string file)
    {
        try
        {
            var book = OpenBook(file);
            var running = Stopwatch.StartNew();
            foreach (var entry in MissingEntries(book, new Solver(tableMegabytes: 2048)))
            {
                File.AppendAllText(file, $"{entry.Line}\n");
                Console.Error.WriteLine(
                    $"{running.Elapsed:h\\:mm\\:ss} {book.Entries.Count} positions, now {entry.Moves}"
                );
            }
            var sortedLines = book.Entries.Select(entry => $"{entry.Line}\n").Order(StringComparer.Ordinal);
            File.WriteAllText(file, string.Concat(sortedLines));
            Console.WriteLine($"{file} is complete, with {book.Entries.Count} positions.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or FormatException)
        {
            throw new StartupException($"Cannot use {file} as a book: {error.Message}");
        }
    }

    public static IEnumerable<Book.Entry> MissingEntries(Book book, Solver solver)
    {
        var maker = new BookMaker(book, solver);
        foreach (var entry in maker.Everything(WholeDepth).Concat(maker.Lines("", LineDepth)))
        {
            yield return entry;
        }

        // The book must have its scores before it can say which openings are balanced.
        var openings = BalancedOpenings.FindIn(book);
        foreach (var entry in openings.SelectMany(opening => maker.Lines(opening, BalancedLineDepth)))
        {
            yield return entry;
        }
    }

    static Book OpenBook(string file)
    {
        var text = File.Exists(file) ? File.ReadAllText(file) : "";
        // A run that was stopped may have left half a line.
        var wholeLines = text[..(text.LastIndexOf('\n') + 1)];
        File.WriteAllText(file, wholeLines);
        return new Book(wholeLines.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }

    // A score, and the two figures of --stats, so that a set of positions or our own output can be piped in as it is.
    // Four small groups of columns, such as "4 4 5 3", are not that.
    [GeneratedRegex(@"(?<=^\d+)(?!(\s+[1-7]{1,2}){3}\z)\s+-?(1?\d|2[01])(\s+\d+\s+\d+)?\z")]
    private static partial Regex ScoreAtEnd();
}
