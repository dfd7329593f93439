using Games.Connect4;
using Games.Connect4.Solving;
using Games.Ratings;

namespace Games.Features.Optional.Puzzles.Rules;

/// <summary>A position, and the score that the player who is to move must keep.</summary>
internal sealed record Puzzle(string Id, string Moves, int Score)
{
    public const int MinWinIn = 2;
    public const int MaxWinIn = 8;

    public Board Board { get; } = Board.After(Moves);

    public Theme[] Themes { get; init; } = [];

    /// <summary>
    /// Set for a mistake from a game. That is one move long, and any that keeps the outcome is right.
    /// </summary>
    public string? GameId { get; init; }

    public bool IsMistake => GameId is not null;

    /// <summary>How many more discs the player needs. Null if the best that they have is a draw.</summary>
    public int? WinIn => Score > 0 ? Verdict.Of(Board, Score).Moves : null;

    /// <summary>A first guess, by depth and theme, which players' tries then correct.</summary>
    public Rating FirstRating
    {
        get
        {
            var furtherMoves = (WinIn ?? MinWinIn) - MinWinIn;
            var forDepth = 1100 + 200 * furtherMoves;
            var forThemes = Themes.Sum(theme => theme.Difficulty());
            return Rating.Start with { Points = forDepth + forThemes, Deviation = 200 };
        }
    }

    public static int ScoreOfWinIn(Board board, int moves) => Position.Of(board).ScoreOfWinningNow - (moves - 1);

    public bool IsKeptBy(int score) => IsMistake ? Math.Sign(score) == Math.Sign(Score) : score == Score;
}
