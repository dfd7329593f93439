using Games.Connect4;
using Games.Connect4.Solving;
using Games.Features.Optional.Puzzles.Rules;

namespace Games.Features.Optional.Puzzles;

/// <summary>What the solver proves of a puzzle's moves.</summary>
internal static class Proofs
{
    /// <summary>The score of a move, for the player who makes it.</summary>
    public static int ScoreOfMove(this Solver solver, Board board, int column, CancellationToken stop = default)
    {
        var after = board.With(column);
        return -(Verdict.KnownScore(after) ?? solver.Score(Position.Of(after), stop));
    }

    /// <summary>The quickest win, or the longest defence.</summary>
    public static int BestColumn(this Solver solver, Board board, int score, CancellationToken stop = default)
    {
        // Where every move loses at once, a person would still block.
        var position = Position.Of(board);
        var threats = Themes.ThreatsToBlock(position);
        if (threats != 0 && position.WinningMoves == 0)
        {
            return Position.ColumnOf(threats);
        }
        return Verdict.KnownBestColumn(board, score) ?? solver.BestColumn(position, score, stop);
    }

    /// <summary>Best play by both sides, until the player who is to move has four.</summary>
    public static string Solution(this Solver solver, Board board, int score)
    {
        var line = "";
        while (!board.HasFour)
        {
            var column = solver.BestColumn(board, line.Length % 2 == 0 ? score : -score);
            board = board.With(column);
            line += column + 1;
        }
        return line;
    }
}
