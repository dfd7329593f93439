using Games.Connect4.Solving;
using Games.Features.Connect4;
using Games.Features.Optional.Puzzles.Rules;
using Games.Ratings;

namespace Games.Features.Optional.Puzzles;

/// <summary>One player's attempt at a puzzle, and the words for it.</summary>
public sealed class PuzzleView
{
    internal PuzzleView(Puzzle puzzle, Attempt attempt)
    {
        Puzzle = puzzle;
        Attempt = attempt;
    }

    internal Puzzle Puzzle { get; }
    internal Attempt Attempt { get; }
    internal ShownRating OwnRating { get; init; } = Rating.Start.ShownRating;
    internal int PuzzlesPoints { get; init; }

    /// <summary>Set if this is today's daily puzzle.</summary>
    internal DailyView? Daily { get; init; }

    internal bool WasYesterdaysDaily { get; init; }
    internal string DailyLink { get; init; } = "";
    internal string? NextMistakeId { get; init; }

    internal int Seat => Puzzle.Board.Turn;
    internal string Moves => Puzzle.Moves + Attempt.Played;
    internal bool IsOpen => Attempt.Status == AttemptStatus.Open;

    /// <summary>The latest change played two discs: the player's, and the answer to it.</summary>
    internal bool ShowsAnswer =>
        Attempt.Feedback is (Feedback.Right or Feedback.Wrong or Feedback.Shown) && Attempt.Played.Length % 2 == 0;

    internal List<int> HintedColumns => Attempt.HintedColumns(Puzzle);

    internal string Headline =>
        Attempt switch
        {
            { Status: AttemptStatus.Solved } => "Solved",
            { Feedback: Feedback.Wrong } => "That is not it",
            { IsComplete: true } => "That is the solution",
            { Played: "" } => GoalOf(Puzzle),
            _ => $"{Colour(Seat)} wins in {MovesLeft}",
        };

    /// <summary>The line under the headline. A screen reader hears it after each move.</summary>
    internal string Detail =>
        Attempt switch
        {
            { Feedback: Feedback.Wrong } => Refutation,
            { Feedback: Feedback.Slower } =>
                $"Column {Attempt.TriedColumn + 1} wins too, but in {TriedVerdict.Moves}. Find a quicker win.",
            { IsComplete: true } when Puzzle.IsMistake => $"Column {Moves[^1]} keeps the {Outcome}.",
            { IsComplete: true } => $"Column {Moves[^1]} makes four in a row.",
            { HintColumn: not null } =>
                $"Look at column {string.Join(" or ", HintedColumns.Select(column => column + 1))}.",
            { Feedback: Feedback.Right } => $"Right. {Answer}",
            { Feedback: Feedback.Shown } => $"The move is column {Moves[^2]}. {Answer}",
            _ when Puzzle.IsMistake => $"In the game, move {Puzzle.Moves.Length + 1} gave it away. Find a better one.",
            { Played: "" } => $"You play {BoardView.Colour(Seat)}. Only one move wins.",
            _ => "Find the quickest win from here.",
        };

    int? MovesLeft => Puzzle.WinIn - Attempt.Played.Length / 2;
    string Outcome => Puzzle.Score > 0 ? "win" : "draw";
    string Answer => $"{Colour(1 - Seat)} answers in column {Moves[^1]}.";

    Verdict TriedVerdict => Verdict.Of(Attempt.WithoutWrongMove().BoardOf(Puzzle), Attempt.TriedScore);

    string Refutation
    {
        get
        {
            if (Attempt.Played.Length % 2 == 1)
            {
                return "That fills the board, and draws.";
            }

            var answer =
                $"After column {Attempt.TriedColumn + 1}, {BoardView.Colour(1 - Seat)} plays column {Moves[^1]}";
            return TriedVerdict switch
            {
                { Sign: 0 } => $"{answer} and holds the draw.",
                { Moves: 1 } => $"{answer} and has four.",
                { Moves: var moves } => $"{answer} and wins in {moves - 1} more.",
            };
        }
    }

    internal static string GoalOf(Puzzle puzzle)
    {
        var colour = Colour(puzzle.Board.Turn);
        if (!puzzle.IsMistake)
        {
            return $"{colour} wins in {puzzle.WinIn}";
        }
        return puzzle.Score > 0 ? $"{colour} keeps the win" : $"{colour} keeps the draw";
    }

    static string Colour(int seat) => seat == 0 ? "Red" : "Yellow";
}
