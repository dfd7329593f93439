using Games.Connect4;
using Games.Connect4.Live;
using Games.Connect4.Solving;
using Games.Features.Optional.Puzzles.Rules;

namespace Games.Features.Optional.Puzzles;

/// <summary>Asks the solver about a player's moves, unless the answer would help them in a game of their own.</summary>
internal sealed class Judge(SearchQueue searches, FairPlay fairPlay)
{
    static readonly Refusal NotProved = Refusal.NotNow(T("The solver could not prove that in time. Try again."));

    int isWarm;

    /// <summary>
    /// The solver's first search also loads the book and makes the table, which no player should wait for.
    /// </summary>
    public void WarmUp(Puzzle puzzle)
    {
        var wasWarm = Interlocked.Exchange(ref isWarm, 1) == 1;
        if (!wasWarm)
        {
            var nobody = new Asker("", CancellationToken.None);
            _ = searches.Ask(nobody, (solver, stop) => solver.BestColumn(puzzle.Board, puzzle.Score, stop));
        }
    }

    public async Task<Outcome<JudgedMove>> Of(PuzzleAction action, Board board, int column)
    {
        var after = board.With(column);
        var withheld = await fairPlay.For(action.PlayerId);
        if (withheld.Contains(board) || withheld.Contains(after))
        {
            return FairPlay.Withheld;
        }

        var proved = await Search(action, (solver, stop) => solver.ScoreOfMove(board, column, stop));
        if (proved is not { } score)
        {
            return NotProved;
        }

        var isSolvedMistake = action.Puzzle.IsMistake && action.Puzzle.IsKeptBy(score);
        if (after.HasFour || !after.HasEmptyCell || isSolvedMistake)
        {
            return new JudgedMove(column, score, Answer: null);
        }

        var answer = await Search(action, (solver, stop) => solver.BestColumn(after, -score, stop));
        return answer is null ? NotProved : new JudgedMove(column, score, answer);
    }

    /// <summary>A right move, with the defender's answer to it.</summary>
    public async Task<Outcome<JudgedMove>> RightMove(PuzzleAction action, Board board)
    {
        var column = await Search(action, (solver, stop) => solver.BestColumn(board, action.Puzzle.Score, stop));
        if (column is null)
        {
            return NotProved;
        }

        return await Of(action, board, column.Value);
    }

    // Our own puzzles are chosen to be quick to prove. A position from a game can take as long as its review did.
    async Task<int?> Search(PuzzleAction action, Search search)
    {
        if (action.Puzzle.IsMistake)
        {
            return await searches.Ask(action.Asker, search);
        }

        return await searches.Move(action.Asker, search);
    }
}
