using Games.Connect4;
using Games.Connect4.Solving;
using Games.Db;
using Games.Features.Common;

namespace Games.Features.Analysis;

/// <summary>What is proved so far of a finished game, and the words for it.</summary>
public sealed class ReviewView
{
    readonly ReviewRow?[] rows;
    readonly Progress progress;

    internal ReviewView(Game game, ReviewRow?[] rows, Progress progress) => (Game, this.rows, this.progress) = (game, rows, progress);

    internal Game Game { get; }

    internal string Summary => (rows.Count(row => row is null), progress) switch
    {
        (0, _) => Mistakes.Count() switch { 0 => "No move changed the outcome.", 1 => "One move changed the outcome.", var count => $"{count} moves changed the outcome." },
        (_, Progress.Waiting) => "The solver is busy. This review is in line.",
        (var left, Progress.Done) => $"{left} of {rows.Length} positions could not be proved in time.",
        (var left, _) => $"Proved {rows.Length - left} of {rows.Length} positions…",
    };

    /// <summary>Each by the number of moves that had been played once it was.</summary>
    internal IEnumerable<int> Mistakes => Enumerable.Range(1, Game.Moves.Length).Where(move => ForRed(move - 1) is { } before && ForRed(move) is { } after && Math.Sign(before) != Math.Sign(after));

    internal static bool IsFor(Game game) => game is { Table: { Status: Status.Finished, Aborted: false }, Moves: not "" };

    /// <summary>The score after some moves, from red's side.</summary>
    internal int? ForRed(int moves) => rows[moves]?.Score * (moves % 2 == 0 ? 1 : -1);

    internal string Describe(int move)
    {
        static string Outcome(int score) => score > 0 ? "a win" : score < 0 ? "a loss" : "a draw";
        var (before, after) = (rows[move - 1]!, rows[move]!);
        var better = before.Best is { } column ? $" Column {column + 1} {Verdict.Of(Board.After(Game.Moves[..(move - 1)]), before.Score)}." : "";
        return $"{Game.Table.NameAt((move - 1) % 2)} played column {Game.Moves[move - 1]}, and turned {Outcome(before.Score)} into {Outcome(-after.Score)}.{better}";
    }
}
