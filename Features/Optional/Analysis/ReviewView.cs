using Games.Connect4;
using Games.Connect4.Live;
using Games.Connect4.Solving;
using Games.Features.Shared.GamePages;
using Games.Turns;

namespace Games.Features.Optional.Analysis;

/// <summary>What is proved so far of a finished game, and the words for it.</summary>
public sealed record ReviewView
{
    readonly ReviewRow?[] rows;
    readonly SearchProgress progress;
    readonly bool isPartlyWithheld;

    internal ReviewView(TurnGame game, ReviewRow?[] proved, WithheldPositions withheld, SearchProgress progress)
    {
        Game = game;
        rows = [.. proved];
        for (var moves = 0; moves < rows.Length && !withheld.IsEmpty; moves++)
        {
            if (withheld.Contains(Board.After(game.Moves[..moves])))
            {
                rows[moves] = null;
                isPartlyWithheld = true;
            }
        }

        this.progress = progress;
        Mistakes = [.. Enumerable.Range(1, game.Moves.Length).Skip(game.Opening.Length).Where(ChangedOutcome)];
    }

    internal TurnGame Game { get; }

    /// <summary>The moves that changed the outcome, counted from 1.</summary>
    internal List<int> Mistakes { get; }

    /// <summary>The viewer's own seat, or null for a spectator.</summary>
    internal int? Seat { get; init; }

    internal List<int> OwnMistakes => Mistakes.FindAll(move => (move - 1) % 2 == Seat);

    internal Text Summary()
    {
        var unproved = rows.Count(row => row is null);
        if (unproved == 0)
        {
            return Mistakes.Count switch
            {
                0 => T("No move changed the outcome."),
                _ => Plural(Mistakes.Count, "One move changed the outcome.", "{count} moves changed the outcome."),
            };
        }
        if (isPartlyWithheld)
        {
            return T("No values for the positions that are in your own rated or tournament game.");
        }

        return progress == SearchProgress.Done
            ? T("{unproved} of {all} positions could not be proved in time.", unproved, rows.Length)
            : T("Proved {proved} of {all} positions…", rows.Length - unproved, rows.Length);
    }

    /// <summary>
    /// The graph's bar for the position after some moves. Its middle line is at 0, and up is negative.
    /// </summary>
    internal (string Class, int Top, int Height) BarAfter(int moves)
    {
        if (ScoreForRed(moves) is not { } score)
        {
            return ("unproved", -30, 60);
        }

        if (score == 0)
        {
            return ("level", -1, 3);
        }

        // A win stands well clear of a draw, and higher the sooner it comes.
        var height = 10 + Math.Abs(score);
        return score > 0 ? ("red", -height, height) : ("yellow", 0, height);
    }

    /// <summary>A column that would have kept the outcome, counted from 0, if one is known.</summary>
    internal string? BetterColumn(int move) => rows[move - 1]?.Best is { } best ? $"{best}" : null;

    internal Text Describe(int move)
    {
        var before = rows[move - 1]!;
        var after = rows[move]!;
        var name = Game.Table.NameAt((move - 1) % 2);
        var column = Game.Moves[move - 1];
        return (before.Score, after.Score) switch
        {
            (> 0, 0) => T("{name} played column {column}, and turned a win into a draw.", name, column),
            (> 0, _) => T("{name} played column {column}, and turned a win into a loss.", name, column),
            _ => T("{name} played column {column}, and turned a draw into a loss.", name, column),
        };
    }

    /// <summary>What was better, in words, or nothing if that is not known.</summary>
    internal Text DescribeBetter(int move)
    {
        if (rows[move - 1] is not { Best: { } best } before)
        {
            return "";
        }
        var verdict = Verdict.Of(Board.After(Game.Moves[..(move - 1)]), before.Score);
        return verdict.Sign > 0
            ? T("Column {column} wins in {moves}.", best + 1, verdict.Moves)
            : T("Column {column} draws.", best + 1);
    }

    int? ScoreForRed(int moves) => moves % 2 == 0 ? rows[moves]?.Score : -rows[moves]?.Score;

    bool ChangedOutcome(int move) =>
        ScoreForRed(move - 1) is { } before && ScoreForRed(move) is { } after && Math.Sign(before) != Math.Sign(after);
}
