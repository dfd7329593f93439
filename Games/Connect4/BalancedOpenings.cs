using System.Collections.Immutable;
using Games.Connect4.Solving;
using Games.Turns;

namespace Games.Connect4;

/// <summary>With perfect play the first player wins. The book proves each of these openings a draw instead.</summary>
internal static class BalancedOpenings
{
    public const string Field = "openings";
    public const string Balanced = "balanced";

    // It is even, so that red is still the first to move.
    const int Length = 4;

    static readonly Lazy<string[]> Drawn = new(() => FindIn(Book.Shipped));

    public static IReadOnlyList<string> All => Drawn.Value;

    public static ImmutableArray<string> Choose(GameSetup setup, ImmutableArray<string> except)
    {
        if (setup.Choices[Field] != Balanced)
        {
            return [];
        }
        var earlier = Board.After(string.Concat(except));
        var others = Array.FindAll(Drawn.Value, opening => !Board.After(opening).IsSameOrMirrored(earlier));
        return [.. others[setup.Random.Below(others.Length)].Select(move => $"{move}")];
    }

    public static string[] FindIn(Book book)
    {
        var drawn = book.Entries.Where(entry => entry.Moves.Length == Length && entry.Score == 0);
        var withMirrors = drawn.SelectMany(entry => (string[])[entry.Moves, Notation.Mirrored(entry.Moves)]);
        return [.. withMirrors.DistinctBy(Board.After)];
    }
}
