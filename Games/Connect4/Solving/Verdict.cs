namespace Games.Connect4.Solving;

/// <summary>A score in a player's terms.</summary>
/// <param name="Sign">1 for a win, 0 for a draw and -1 for a loss.</param>
/// <param name="Moves">How many more discs the winner needs, against the best defence.</param>
internal readonly record struct Verdict(int Sign, int Moves)
{
    // A win's score and the number of discs that the winner needed always add up to this.
    const int ScorePlusDiscs = 22;

    /// <param name="score">For the player who is to move on this board.</param>
    public static Verdict Of(Board board, int score)
    {
        if (score == 0)
        {
            return new Verdict(Sign: 0, Moves: 0);
        }

        var winnersDiscsAtEnd = ScorePlusDiscs - Math.Abs(score);
        var winnersDiscsNow = score > 0 ? board.Count / 2 : (board.Count + 1) / 2;
        return new Verdict(Math.Sign(score), winnersDiscsAtEnd - winnersDiscsNow);
    }

    /// <summary>
    /// The score for the player to move, if that takes no search: the game is over or about to be, or the book has it.
    /// </summary>
    public static int? KnownScore(Board board)
    {
        if (board.HasFour)
        {
            var winnersDiscs = (board.Count + 1) / 2;
            return winnersDiscs - ScorePlusDiscs;
        }
        if (!board.HasEmptyCell)
        {
            return 0;
        }

        var position = Position.Of(board);
        return position.WinningMoves != 0 ? position.ScoreOfWinningNow : Book.Shipped.Find(position)?.Score;
    }

    /// <summary>A column that keeps this score, if finding one takes no search.</summary>
    public static int? KnownBestColumn(Board board, int score)
    {
        if (Book.Shipped.Find(Position.Of(board))?.Column is { } fromBook)
        {
            return fromBook;
        }

        foreach (var column in Solver.Columns)
        {
            if (!board.IsFull(column) && -KnownScore(board.With(column)) == score)
            {
                return column;
            }
        }
        return null;
    }

    public override string ToString() =>
        Sign switch
        {
            > 0 => $"wins in {Moves}",
            < 0 => $"loses in {Moves}",
            _ => "draws",
        };
}
