using Games.Connect4;

namespace Games.Features.Puzzles.Rules;

internal enum AttemptStatus
{
    Open,
    Solved,
    Failed,
}

/// <summary>What the latest move was.</summary>
internal enum Feedback
{
    None,
    Right,
    Slower,
    Wrong,

    /// <summary>The player asked to be shown it.</summary>
    Shown,
}

/// <summary>A move, and what the solver says of it.</summary>
/// <param name="Score">For the player who made it.</param>
/// <param name="Answer">The defender's best column, unless the game is over.</param>
internal sealed record JudgedMove(int Column, int Score, int? Answer)
{
    public string Moves => $"{Column + 1}{Answer + 1}";
}

/// <summary>How far one player has got with one puzzle.</summary>
internal sealed record Attempt
{
    public static readonly Refusal IsOver = Refusal.NotNow("This try is over. Try again, or take the next puzzle.");

    public required string PlayerId { get; init; }
    public required string PuzzleId { get; init; }

    /// <summary>Rises with every change, and is 0 for an attempt that is not stored.</summary>
    public int Version { get; init; }

    /// <summary>The moves of both sides since the puzzle's position.</summary>
    public string Played { get; init; } = "";

    public AttemptStatus Status { get; init; }
    public Feedback Feedback { get; init; }

    /// <summary>The latest move that was slower or wrong, and its score.</summary>
    public int TriedColumn { get; init; }
    public int TriedScore { get; init; }

    /// <summary>The first of three columns, one of which is right.</summary>
    public int? HintColumn { get; init; }

    public int Tries { get; init; } = 1;
    public bool UsedHint { get; init; }
    public bool SawSolution { get; init; }

    /// <summary>The first try is over, or had help. Nothing after that is rated.</summary>
    public bool IsDecided { get; init; }

    public int? RatingChange { get; init; }

    /// <summary>Solved, or shown to its end.</summary>
    public bool IsComplete => Status != AttemptStatus.Open && Feedback != Feedback.Wrong;

    public Board BoardOf(Puzzle puzzle) => Board.After(puzzle.Moves + Played);

    public Refusal? CheckDrop(Puzzle puzzle, int column)
    {
        if (Status != AttemptStatus.Open)
        {
            return IsOver;
        }
        return BoardOf(puzzle).IsFull(column) ? Connect4Refusals.ColumnFull : null;
    }

    public Attempt Drop(Puzzle puzzle, JudgedMove move)
    {
        if (puzzle.IsKeptBy(move.Score))
        {
            return Advance(puzzle, move, AttemptStatus.Solved) with { Feedback = Feedback.Right };
        }

        var tried = this with { TriedColumn = move.Column, TriedScore = move.Score };
        if (move.Score > 0)
        {
            return tried with { Feedback = Feedback.Slower };
        }
        return tried with
        {
            Played = Played + move.Moves,
            Status = AttemptStatus.Failed,
            Feedback = Feedback.Wrong,
            IsDecided = true,
        };
    }

    /// <summary>Takes a wrong move back, or starts a complete puzzle again.</summary>
    public Attempt Retry()
    {
        if (Status == AttemptStatus.Open)
        {
            return this;
        }

        var open = this with { Status = AttemptStatus.Open, Feedback = Feedback.None };
        if (IsComplete)
        {
            return open with { Played = "", Tries = 1 };
        }

        var rightMoves = (Played.Length - 1) / 2 * 2;
        return open with { Played = Played[..rightMoves], Tries = Tries + 1 };
    }

    public Attempt WithHint(Puzzle puzzle, int rightColumn)
    {
        // The right column is not always in the middle of the three.
        var offset = (puzzle.Id[0] + Played.Length) % 3;
        var first = Math.Clamp(rightColumn - offset, 0, Board.Columns - 3);
        return this with { HintColumn = first, Feedback = Feedback.None, UsedHint = true, IsDecided = true };
    }

    public Attempt Show(Puzzle puzzle, JudgedMove rightMove) =>
        Advance(puzzle, rightMove, AttemptStatus.Failed) with
        {
            Feedback = Feedback.Shown,
            SawSolution = true,
            IsDecided = true,
        };

    /// <summary>1 or 0 if the change from <paramref name="before"/> ended a first try without help, else null.</summary>
    public int? RatedScore(Attempt before)
    {
        if (before.IsDecided || Status == AttemptStatus.Open || Feedback == Feedback.Shown)
        {
            return null;
        }
        return Status == AttemptStatus.Solved ? 1 : 0;
    }

    Attempt Advance(Puzzle puzzle, JudgedMove move, AttemptStatus statusAtEnd)
    {
        var isLast = puzzle.IsMistake || move.Answer is null;
        if (!isLast)
        {
            return this with { Played = Played + move.Moves, HintColumn = null };
        }
        return this with
        {
            Played = $"{Played}{move.Column + 1}",
            HintColumn = null,
            Status = statusAtEnd,
            IsDecided = true,
        };
    }
}
