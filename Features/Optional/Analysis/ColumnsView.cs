using System.Collections.Immutable;
using Games.Connect4;
using Games.Connect4.Live;
using Games.Connect4.Solving;
using Games.Features.Connect4;

namespace Games.Features.Optional.Analysis;

/// <param name="Typed">What the box for moves shows.</param>
public sealed record AnalysisView(ColumnsView Columns, string? Typed, Text? Error = null, bool IsErrorInFile = false);

/// <summary>A position, and what is proved so far of each move in it.</summary>
public sealed record ColumnsView(string Moves)
{
    internal Board Board { get; } = Board.After(Moves);

    /// <summary>For the player who would play that column. Null where it is not proved, or cannot be played.</summary>
    internal ImmutableArray<int?> Scores { get; init; } = KnownScores(Board.After(Moves));

    internal SearchProgress Progress { get; init; }

    internal bool IsWithheld { get; private init; }

    internal bool IsOver => Board.HasFour || !Board.HasEmptyCell;

    internal IEnumerable<int> Unproved =>
        Solver.Columns.Where(column => CanPlay(Board, column) && Scores[column] is null);

    /// <summary>Another order of moves may lead to a withheld position, so each column is checked too.</summary>
    internal ColumnsView Without(WithheldPositions withheld)
    {
        var next = Solver.Columns.Where(column => CanPlay(Board, column)).Select(Board.With);
        var givesAway = withheld.Contains(Board) || next.Any(withheld.IsStillToBePlayed);
        return givesAway ? this with { IsWithheld = true, Scores = [.. new int?[Board.Columns]] } : this;
    }

    internal string Headline()
    {
        if (Board.HasFour)
        {
            return $"{Colour(Board.Opponent)} won";
        }

        return IsOver ? "Draw" : $"{Colour(Board.Turn)} to move";
    }

    internal string Detail()
    {
        if (IsOver)
        {
            return "The game is over.";
        }

        if (IsWithheld)
        {
            return "No values while this position, or one a move on, is in your own rated or tournament game.";
        }

        var left = Unproved.Count();
        if (left == 0)
        {
            return BestPlay();
        }

        return Progress switch
        {
            SearchProgress.Done => "Some columns took too long to prove.",
            _ when left == 1 => "Proving 1 more column…",
            _ => $"Proving {left} more columns…",
        };
    }

    /// <summary>What playing a column does, in a few words.</summary>
    internal string VerdictOn(int column)
    {
        if (Board.IsFull(column))
        {
            return "full";
        }

        if (Board.HasFour || IsWithheld)
        {
            return "–";
        }

        if (Scores[column] is { } score)
        {
            return Verdict.Of(Board, score).ToString();
        }

        return Progress == SearchProgress.Done ? "not proved" : "not yet proved";
    }

    internal string ClassesOf(int column)
    {
        if (Scores[column] is not { } score)
        {
            return "";
        }

        var outcome = score switch
        {
            > 0 => "win",
            < 0 => "loss",
            _ => "draw",
        };
        var isBest = !Unproved.Any() && score == Scores.Max();
        return isBest ? $"{outcome} best" : outcome;
    }

    static bool CanPlay(Board board, int column) => !board.HasFour && !board.IsFull(column);

    static string Colour(int seat) => seat == 0 ? "Red" : "Yellow";

    static ImmutableArray<int?> KnownScores(Board board)
    {
        return [.. Enumerable.Range(0, Board.Columns).Select(ScoreOf)];

        int? ScoreOf(int column) => CanPlay(board, column) ? -Verdict.KnownScore(board.With(column)) : null;
    }

    string BestPlay()
    {
        var best = Verdict.Of(Board, Scores.Max() ?? 0);
        return best.Sign == 0
            ? "With best play, it is a draw."
            : $"With best play, {BoardView.Colour(Board.Turn)} {best}.";
    }
}
