using System.CommandLine;

namespace Games.Features.Optional.Puzzles;

internal static class PuzzleCli
{
    public static void AddPuzzleCli(this CommandLine commandLine)
    {
        var file = new Argument<string>("FILE");
        var command = new Command("puzzles", "Make the puzzles that this file lacks") { file };
        command.SetAction(parsed => Complete(parsed.GetRequiredValue(file)));
        commandLine.Add(command);
    }

    // Each puzzle is written as it is found, so this can be stopped and run again.
    static void Complete(string path)
    {
        try
        {
            var known = File.Exists(path) ? File.ReadLines(path).Select(PuzzleFile.Parse).ToList() : [];
            var count = known.Count;
            foreach (var puzzle in new PuzzleMaker(known).Missing())
            {
                File.AppendAllText(path, $"{PuzzleFile.LineOf(puzzle)}\n");
                count++;
                if (count % 100 == 0)
                {
                    Console.WriteLine($"{count} puzzles so far");
                }
            }
            Console.WriteLine($"{path} has all {count} puzzles.");
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or FormatException or ArgumentException)
        {
            throw new StartupException($"Cannot add to {path}: {error.Message}");
        }
    }
}
