using System.Data;
using Games.Connect4.Solving;
using Games.Features.Optional.Puzzles.Rules;

namespace Games.Features.Optional.Puzzles;

/// <summary>Who gives a command in which puzzle, and for which version of their attempt if they say.</summary>
internal sealed record PuzzleAction(Puzzle Puzzle, string PlayerId, int? Version, Asker Asker);

/// <summary>Changes an attempt: read it, ask the solver, then commit unless it has changed meanwhile.</summary>
internal sealed class PuzzleStore(
    Database database,
    Judge judge,
    PuzzleCatalog catalog,
    ChangeNotifier notifier,
    TimeProvider clock
)
{
    static readonly Refusal Stale = TableRefusals.StaleVersion.AsRepeat();

    public static string SubjectOf(string playerId) => $"puzzles.{playerId}";

    public Task<Refusal?> CheckDrop(Puzzle puzzle, string playerId, int column) =>
        database.Read(db => catalog.AttemptOf(db, playerId, puzzle).CheckDrop(puzzle, column));

    public Task<Refusal?> Drop(PuzzleAction action, int column) =>
        Change(action, attempt => AfterDrop(action, attempt, column));

    public Task<Refusal?> Retry(PuzzleAction action) =>
        Change(action, attempt => Task.FromResult<Outcome<Attempt>>(attempt.Retry()));

    public Task<Refusal?> Hint(PuzzleAction action) => Change(action, attempt => AfterHint(action, attempt));

    /// <summary>Plays the next move of the solution, and its answer.</summary>
    public Task<Refusal?> ShowMove(PuzzleAction action) => Change(action, attempt => AfterShownMove(action, attempt));

    async Task<Outcome<Attempt>> AfterDrop(PuzzleAction action, Attempt attempt, int column)
    {
        if (attempt.CheckDrop(action.Puzzle, column) is { } refusal)
        {
            return refusal;
        }

        var judged = await judge.Of(action, attempt.BoardOf(action.Puzzle), column);
        return judged.Then(move => attempt.Drop(action.Puzzle, move));
    }

    async Task<Outcome<Attempt>> AfterHint(PuzzleAction action, Attempt attempt)
    {
        if (attempt.IsComplete)
        {
            return Attempt.IsOver;
        }

        var open = attempt.WithoutWrongMove();
        var right = await judge.RightMove(action, open.BoardOf(action.Puzzle));
        return right.Then(move => open.WithHint(move.Column));
    }

    async Task<Outcome<Attempt>> AfterShownMove(PuzzleAction action, Attempt attempt)
    {
        if (attempt.IsComplete)
        {
            return Attempt.IsOver;
        }

        var open = attempt.WithoutWrongMove();
        var right = await judge.RightMove(action, open.BoardOf(action.Puzzle));
        return right.Then(move => open.Show(action.Puzzle, move));
    }

    async Task<Refusal?> Change(PuzzleAction action, Func<Attempt, Task<Outcome<Attempt>>> rule)
    {
        var before = await database.Read(db => catalog.AttemptOf(db, action.PlayerId, action.Puzzle));
        if (action.Version is { } version && version != before.Version)
        {
            return Stale;
        }

        var outcome = await rule(before);
        if (outcome.Value is not { } after || after == before)
        {
            return outcome.Refusal;
        }

        var refusal = await database.Write(db => Commit(db, action.Puzzle, before, after));
        notifier.Notify(SubjectOf(action.PlayerId));
        return refusal;
    }

    Refusal? Commit(IDbConnection db, Puzzle puzzle, Attempt before, Attempt after)
    {
        if (db.StoredAttempt(before.PlayerId, puzzle.Id).Version != before.Version)
        {
            return Stale;
        }

        db.RecordPuzzlePlay(after.PlayerId, clock.Now());
        if (!puzzle.IsMistake && after.RatedScore(before) is { } score)
        {
            after = after with { RatingChange = Rate(db, after.PlayerId, puzzle, score) };
        }

        var today = catalog.Today;
        var solvesDaily = after is { Status: AttemptStatus.Solved, SawSolution: false } && after.DailyOf == today;
        if (solvesDaily)
        {
            db.AddDaily(
                new DailyRow
                {
                    PlayerId = after.PlayerId,
                    Day = today,
                    Tries = after.Tries,
                    UsedHint = after.UsedHint,
                }
            );
        }

        db.SaveAttempt(after with { Version = before.Version + 1 });
        return null;
    }

    /// <summary>A try is a game between the player and the puzzle. Gives what it did to the player's points.</summary>
    int Rate(IDbConnection db, string playerId, Puzzle puzzle, int score)
    {
        var ofPlayer = db.PuzzleRatingOf(playerId, clock.Now());
        var ofPuzzle = db.RatingOf(puzzle);
        var ofPlayerAfter = ofPlayer.After([(ofPuzzle, score)]);
        db.SavePlayersRating(playerId, ofPlayerAfter, clock.Now());
        db.SavePuzzlesRating(puzzle.Id, ofPuzzle.After([(ofPlayer, 1 - score)]));
        return ofPlayerAfter.ShownRating.Points - ofPlayer.ShownRating.Points;
    }
}
