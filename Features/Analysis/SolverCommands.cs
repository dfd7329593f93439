using System.Diagnostics;
using System.Text.RegularExpressions;
using Games.Connect4;
using Games.Connect4.Solving;
using Games.Infrastructure.Hosting;

namespace Games.Features.Analysis;

/// <summary>The solver on the command line. It needs no server and no data folder.</summary>
internal static partial class SolverCommands
{
    // All positions of this many moves, and the computer's own lines as far as it would be slow without them.
    public const int WholeDepth = 6, LineDepth = 11;

    public static async Task Solve(string[] flags)
    {
        string[] settings = [.. flags.Where(flag => flag is not ("--no-book" or "--stats"))];
        if (Startup.HasStrayWord(settings) || settings is [var only] && !only.Contains('=')) throw new StartupException("Usage: games solve [--no-book] [--stats] < POSITIONS");

        var (solver, useBook, withStats, number, bad) = (new Solver(), !flags.Contains("--no-book"), flags.Contains("--stats"), 0, 0);
        using var input = new StreamReader(Console.OpenStandardInput());
        while (await input.ReadLineAsync() is { } line)
        {
            number++;
            var (moves, fault) = Notation.ReadPlain(ScoreAtEnd().Replace(line.Trim(), ""));
            var board = Board.After(moves);
            if ((fault ?? (board.HasFour ? $"Move {moves.Length} wins, so the game is over." : moves == "" ? "There are no moves." : null)) is { } message)
            {
                await Console.Error.WriteLineAsync($"Line {number}: {message}");
                bad++;
                continue;
            }

            if (withStats) solver.Clear();
            var began = Stopwatch.GetTimestamp();
            var score = (useBook ? Verdict.KnownScore(board) : null) ?? solver.Score(Position.Of(board));
            var stats = withStats ? $" {solver.Nodes} {(long)Stopwatch.GetElapsedTime(began).TotalMicroseconds}" : "";
            Console.WriteLine(FormattableString.Invariant($"{moves} {score}{stats}"));
        }
        Environment.ExitCode = bad > 0 ? 1 : 0;
    }

    /// <summary>Adds to a file what it lacks, a line at a time, and sorts it at the end.</summary>
    public static async Task MakeBook(string file)
    {
        try
        {
            await File.AppendAllTextAsync(file, "");
            // A run that was stopped may have left half a line.
            var text = await File.ReadAllTextAsync(file);
            await File.WriteAllTextAsync(file, text = text[..(text.LastIndexOf('\n') + 1)]);
            var book = new Book(text.Split('\n', StringSplitOptions.RemoveEmptyEntries));
            var (maker, running) = (new BookMaker(book, new Solver(tableMegabytes: 2048)), Stopwatch.StartNew());
            foreach (var entry in maker.Everything(WholeDepth).Concat(maker.Lines(LineDepth)))
            {
                await File.AppendAllTextAsync(file, $"{entry.Line}\n");
                await Console.Error.WriteLineAsync($"{running.Elapsed:h\\:mm\\:ss} {book.Entries.Count} positions, now {entry.Moves}");
            }
            await File.WriteAllTextAsync(file, string.Concat(book.Entries.Select(entry => $"{entry.Line}\n").Order(StringComparer.Ordinal)));
            Console.WriteLine($"{file} is complete, with {book.Entries.Count} positions.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or FormatException)
        {
            throw new StartupException($"Cannot use {file} as a book: {error.Message}");
        }
    }

    // So that a set of positions with their scores can be piped in as it is.
    [GeneratedRegex(@"(?<=\d{3})\s+1?\d\z|(?<=^\d+)\s+-1?\d\z")]
    private static partial Regex ScoreAtEnd();
}
