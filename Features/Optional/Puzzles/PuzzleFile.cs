using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Games.Connect4;
using Games.Features.Optional.Puzzles.Rules;

namespace Games.Features.Optional.Puzzles;

/// <summary>
/// A line of <c>puzzles.txt</c> is <c>ID MOVES WIN_IN THEMES</c>, with commas between the themes. Players' results are
/// stored by id, so lines are only ever added.
/// </summary>
internal static class PuzzleFile
{
    const string IdLetters = "abcdefghijkmnpqrstuvwxyz23456789";

    public static Puzzle Parse(string line)
    {
        if (line.Split(' ') is not [var id, var moves, var winIn, var themes])
        {
            throw new InvalidDataException($"\"{line}\" is not a line of a file of puzzles.");
        }

        var score = Puzzle.ScoreOfWinIn(Board.After(moves), int.Parse(winIn, CultureInfo.InvariantCulture));
        return new Puzzle(id, moves, score)
        {
            Themes = [.. themes.Split(',').Select(word => Enum.Parse<Theme>(word, ignoreCase: true))],
        };
    }

    public static string LineOf(Puzzle puzzle) =>
        $"{puzzle.Id} {puzzle.Moves} {puzzle.WinIn} {string.Join(',', puzzle.Themes.Select(Values.Word))}";

    /// <summary>It is the same for a position however it was reached, and for its mirror image.</summary>
    public static string IdOf(Board board)
    {
        string[] bothWays = [$"{board.Red} {board.Yellow}", $"{Board.Mirror(board.Red)} {Board.Mirror(board.Yellow)}"];
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(bothWays.Min(StringComparer.Ordinal)!));
        return string.Concat(hash.Take(8).Select(part => IdLetters[part % IdLetters.Length]));
    }
}
