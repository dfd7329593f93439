using Games.Connect4;

namespace Games.Features.Optional.Puzzles.Rules;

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
    public string Moves => Answer is null ? $"{Column + 1}" : $"{Column + 1}{Answer + 1}";
}

/// <summary>How far one player has got with one puzzle.</summary>
internal sealed record Attempt
{
    public static readonly Refusal IsOver = Refusal.NotNow(T("This try is over. Try again, or take the next puzzle."));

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

    /// <summary>The right column, once a hint has been asked for. The player is shown it among others.</summary>
    public int? HintColumn { get; init; }

    public int Tries { get; init; } = 1;
    public bool UsedHint { get; init; }
    public bool SawSolution { get; init; }

    /// <summary>The first try is over, or had help. Nothing after that is rated.</summary>
    public bool IsDecided { get; init; }

    public int? RatingChange { get; init; }

    /// <summary>The day whose daily puzzle this is an attempt at, if it is one.</summary>
    public int? DailyOf { get; init; }

    /// <summary>Solved, or shown to its end.</summary>
    public bool IsComplete => Status != AttemptStatus.Open && Feedback != Feedback.Wrong;

    /// <summary>A daily puzzle starts afresh for someone who has met it before, but is not rated a second time.</summary>
    public Attempt AsDailyOf(int day)
    {
        if (DailyOf == day)
        {
            return this;
        }

        return new Attempt
        {
            PlayerId = PlayerId,
            PuzzleId = PuzzleId,
            Version = Version,
            IsDecided = IsDecided,
            DailyOf = day,
        };
    }

    public Board BoardOf(Puzzle puzzle) => Board.After(puzzle.Moves + Played);

    public Refusal? CheckDrop(Puzzle puzzle, int column)
    {
        if (Status != AttemptStatus.Open)
        {
            return IsOver;
        }
        return BoardOf(puzzle).IsFull(column) ? Connect4State.ColumnFull : null;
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
    public Attempt Retry() =>
        IsComplete
            ? this with
            {
                Status = AttemptStatus.Open,
                Feedback = Feedback.None,
                Played = "",
                Tries = 1,
            }
            : WithoutWrongMove();

    public Attempt WithoutWrongMove()
    {
        if (Feedback != Feedback.Wrong)
        {
            return this;
        }

        var rightMoves = (Played.Length - 1) / 2 * 2;
        return this with
        {
            Status = AttemptStatus.Open,
            Feedback = Feedback.None,
            Played = Played[..rightMoves],
            Tries = Tries + 1,
        };
    }

    public Attempt WithHint(int rightColumn) =>
        this with
        {
            HintColumn = rightColumn,
            Feedback = Feedback.None,
            UsedHint = true,
            IsDecided = true,
        };

    /// <summary>
    /// Up to three open columns side by side, of which one is right. They are never all that are open.
    /// </summary>
    public List<int> HintedColumns(Puzzle puzzle)
    {
        if (HintColumn is not { } rightColumn || Status != AttemptStatus.Open)
        {
            return [];
        }

        var board = BoardOf(puzzle);
        var open = Enumerable.Range(0, Board.Columns).Where(column => !board.IsFull(column)).ToList();
        var count = Math.Clamp(open.Count - 1, 1, 3);

        // The right column is not always in the same place among them.
        var place = (puzzle.Id[0] + Played.Length) % count;
        var first = Math.Clamp(open.IndexOf(rightColumn) - place, 0, open.Count - count);
        return open.GetRange(first, count);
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
