namespace Games.Connect4.Solving;

/// <summary>A score in a player's terms.</summary>
/// <param name="Sign">1 for a win, 0 for a draw and -1 for a loss.</param>
/// <param name="Moves">How many more discs the winner needs, against the best defence.</param>
internal readonly record struct Verdict(int Sign, int Moves)
{
    /// <param name="score">For the player who is to move on this board.</param>
    public static Verdict Of(Board board, int score) => new(Math.Sign(score), score == 0 ? 0 : 22 - Math.Abs(score) - (board.Count + (score > 0 ? 0 : 1)) / 2);

    /// <summary>The score for the player to move, if that takes no search: the game is over or about to be, or the book has it.</summary>
    public static int? KnownScore(Board board) =>
        board.HasFour ? (board.Count + 1) / 2 - 22
        : !board.HasEmptyCell ? 0
        : Position.Of(board) is var position && position.WinningMoves != 0 ? position.ScoreOfWinningNow
        : Book.Shipped.Find(position)?.Score;

    public override string ToString() => Sign == 0 ? "draws" : $"{(Sign > 0 ? "wins" : "loses")} in {Moves}";
}
