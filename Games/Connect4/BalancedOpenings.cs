using Games.Connect4.Solving;

namespace Games.Connect4;

/// <summary>What a game starts from.</summary>
internal enum Openings
{
    Empty,
    Balanced,
}

/// <summary>With perfect play the first player wins. The book proves each of these openings a draw instead.</summary>
internal static class BalancedOpenings
{
    // It is even, so that red is still the first to move.
    const int Length = 4;

    static readonly Lazy<string[]> Drawn = new(() => FindIn(Book.Shipped));

    public static IReadOnlyList<string> All => Drawn.Value;

    /// <param name="gameId">It is random, and so serves as the seed.</param>
    public static string Choose(string gameId, string except = "")
    {
        var choices = Array.FindAll(Drawn.Value, opening =>
            !Board.After(opening).IsSameOrMirrored(Board.After(except))
        );
        var seed = gameId.Aggregate(0L, (sum, letter) => (sum * 37 + letter) % int.MaxValue);
        return choices[seed % choices.Length];
    }

    public static string[] FindIn(Book book)
    {
        var drawn = book.Entries.Where(entry => entry.Moves.Length == Length && entry.Score == 0);
        var withMirrors = drawn.SelectMany(entry => (string[])[entry.Moves, Notation.Mirrored(entry.Moves)]);
        return [.. withMirrors.DistinctBy(Board.After)];
    }
}
