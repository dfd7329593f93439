using System.Collections.Immutable;
using Games.Connect4;
using Games.Connect4.Solving;

namespace Games.Features.Analysis;

/// <param name="Typed">What the box for moves shows.</param>
public sealed record AnalysisView(ColumnsView Columns, string? Typed, string? Fault = null);

/// <summary>A position, and what is proved so far of each move in it.</summary>
public sealed record ColumnsView(string Moves)
{
    internal Board Board { get; } = Board.After(Moves);

    /// <summary>For the player who would play that column. Null where it is not proved, or cannot be played.</summary>
    internal ImmutableArray<int?> Scores { get; init; } = Known(Board.After(Moves));

    internal Progress Progress { get; init; }

    internal bool IsOver => Board.HasFour || !Board.HasEmptyCell;

    internal IEnumerable<int> Unproved => Solver.Columns.Where(column => CanPlay(Board, column) && Scores[column] is null);

    internal string Headline => Board.HasFour ? $"{Colour(1 - Board.Turn)} won" : IsOver ? "Draw" : $"{Colour(Board.Turn)} to move";

    internal string Detail => IsOver ? "The game is over." : (Unproved.Count(), Progress) switch
    {
        (0, _) => Verdict.Of(Board, Scores.Max() ?? 0) is { Sign: not 0 } best ? $"With best play, {Colour(Board.Turn).ToLowerInvariant()} {best}." : "With best play, it is a draw.",
        (_, Progress.Waiting) => "The solver is busy. This position is in line.",
        (_, Progress.Done) => "Some columns took too long to prove.",
        (var left, _) => $"Proving {left} more {(left == 1 ? "column" : "columns")}…",
    };

    internal static bool CanPlay(Board board, int column) => !board.HasFour && !board.IsFull(column);

    static string Colour(int seat) => seat == 0 ? "Red" : "Yellow";

    static ImmutableArray<int?> Known(Board board) => [.. Enumerable.Range(0, Board.Columns).Select(column => CanPlay(board, column) ? -Verdict.KnownScore(board.With(column)) : null)];
}
