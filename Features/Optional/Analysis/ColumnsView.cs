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

    internal Text Headline()
    {
        if (Board.HasFour)
        {
            return T("{name} won", BoardView.SideOf(Board.Opponent));
        }

        return IsOver ? T("Draw") : T("{side} to move", BoardView.SideOf(Board.Turn));
    }

    internal Text Detail()
    {
        if (IsOver)
        {
            return T("The game is over.");
        }

        if (IsWithheld)
        {
            return T("No values while this position, or one a move on, is in your own rated or tournament game.");
        }

        var left = Unproved.Count();
        if (left == 0)
        {
            return BestPlay();
        }

        return Progress switch
        {
            SearchProgress.Done => T("Some columns took too long to prove."),
            _ => Plural(left, "Proving {count} more column…", "Proving {count} more columns…"),
        };
    }

    /// <summary>What playing a column does, in a few words.</summary>
    internal Text VerdictOn(int column)
    {
        if (Board.IsFull(column))
        {
            return T("full");
        }

        if (Board.HasFour || IsWithheld)
        {
            return "–";
        }

        if (Scores[column] is { } score)
        {
            return Verdict.Of(Board, score) switch
            {
                { Sign: > 0, Moves: var moves } => T("wins in {moves}", moves),
                { Sign: < 0, Moves: var moves } => T("loses in {moves}", moves),
                _ => T("draws"),
            };
        }

        return Progress == SearchProgress.Done ? T("not proved") : T("not yet proved");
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

    static ImmutableArray<int?> KnownScores(Board board)
    {
        return [.. Enumerable.Range(0, Board.Columns).Select(ScoreOf)];

        int? ScoreOf(int column) => CanPlay(board, column) ? -Verdict.KnownScore(board.With(column)) : null;
    }

    Text BestPlay()
    {
        var best = Verdict.Of(Board, Scores.Max() ?? 0);
        var colour = BoardView.ColourInWords(Board.Turn);
        return best.Sign switch
        {
            > 0 => T("With best play, {colour} wins in {moves}.", colour, best.Moves),
            < 0 => T("With best play, {colour} loses in {moves}.", colour, best.Moves),
            _ => T("With best play, it is a draw."),
        };
    }
}
