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

    internal Text Headline =>
        Attempt switch
        {
            { Status: AttemptStatus.Solved } => T("Solved"),
            { Feedback: Feedback.Wrong } => T("That is not it"),
            { IsComplete: true } => T("That is the solution"),
            { Played: "" } => GoalOf(Puzzle),
            _ => T("{side} wins in {moves}", BoardView.SideOf(Seat), MovesLeft),
        };

    /// <summary>The line under the headline. A screen reader hears it after each move.</summary>
    internal Text Detail =>
        Attempt switch
        {
            { Feedback: Feedback.Wrong } => Refutation,
            { Feedback: Feedback.Slower } => T(
                "Column {column} wins too, but in {moves}. Find a quicker win.",
                Attempt.TriedColumn + 1,
                TriedVerdict.Moves
            ),
            { IsComplete: true } when Puzzle is { IsMistake: true, Score: > 0 } => T(
                "Column {column} keeps the win.",
                Moves[^1]
            ),
            { IsComplete: true } when Puzzle.IsMistake => T("Column {column} keeps the draw.", Moves[^1]),
            { IsComplete: true } => T("Column {column} makes four in a row.", Moves[^1]),
            { HintColumn: not null } => Hint,
            { Feedback: Feedback.Right } => T("Right. {answer}", Answer),
            { Feedback: Feedback.Shown } => T("The move is column {column}. {answer}", Moves[^2], Answer),
            _ when Puzzle.IsMistake => T(
                "In the game, move {move} gave it away. Find a better one.",
                Puzzle.Moves.Length + 1
            ),
            { Played: "" } => T("You play {colour}. Only one move wins.", BoardView.ColourInWords(Seat)),
            _ => T("Find the quickest win from here."),
        };

    int? MovesLeft => Puzzle.WinIn - Attempt.Played.Length / 2;
    Text Answer => T("{side} answers in column {column}.", BoardView.SideOf(1 - Seat), Moves[^1]);

    Text Hint =>
        HintedColumns.ConvertAll(column => column + 1) switch
        {
            [var first, var second, var third] => T(
                "Look at column {first} or {second} or {third}.",
                first,
                second,
                third
            ),
            [var first, var second] => T("Look at column {column} or {other}.", first, second),
            var only => T("Look at column {column}.", only[0]),
        };

    Verdict TriedVerdict => Verdict.Of(Attempt.WithoutWrongMove().BoardOf(Puzzle), Attempt.TriedScore);

    Text Refutation
    {
        get
        {
            if (Attempt.Played.Length % 2 == 1)
            {
                return T("That fills the board, and draws.");
            }

            var tried = Attempt.TriedColumn + 1;
            var colour = BoardView.ColourInWords(1 - Seat);
            return TriedVerdict switch
            {
                { Sign: 0 } => T(
                    "After column {tried}, {colour} plays column {column} and holds the draw.",
                    tried,
                    colour,
                    Moves[^1]
                ),
                { Moves: 1 } => T(
                    "After column {tried}, {colour} plays column {column} and has four.",
                    tried,
                    colour,
                    Moves[^1]
                ),
                { Moves: var moves } => T(
                    "After column {tried}, {colour} plays column {column} and wins in {moves} more.",
                    tried,
                    colour,
                    Moves[^1],
                    moves - 1
                ),
            };
        }
    }

    internal static Text GoalOf(Puzzle puzzle)
    {
        var side = BoardView.SideOf(puzzle.Board.Turn);
        if (!puzzle.IsMistake)
        {
            return T("{side} wins in {moves}", side, puzzle.WinIn);
        }
        return puzzle.Score > 0 ? T("{side} keeps the win", side) : T("{side} keeps the draw", side);
    }
}
