using Games.Connect4;
using Games.Connect4.Solving;
using Games.Features.Puzzles.Rules;

namespace Games.Features.Puzzles;

/// <summary>Asks the solver's queue about a player's moves. Null means that a search ran out of time.</summary>
internal sealed class Judge(SearchQueue searches)
{
    int isWarm;

    /// <summary>
    /// The solver's first search also loads the book and makes the table, which no player should wait for.
    /// </summary>
    public void WarmUp(Puzzle puzzle)
    {
        var wasWarm = Interlocked.Exchange(ref isWarm, 1) == 1;
        if (!wasWarm)
        {
            _ = RightColumn(puzzle, puzzle.Board, CancellationToken.None);
        }
    }

    public async Task<JudgedMove?> Of(Puzzle puzzle, Board board, int column, CancellationToken leaves)
    {
        var proved = await Search(puzzle, (solver, stop) => solver.ScoreOfMove(board, column, stop), leaves);
        if (proved is not { } score)
        {
            return null;
        }

        var after = board.With(column);
        var isSolvedMistake = puzzle.IsMistake && puzzle.IsKeptBy(score);
        if (after.HasFour || !after.HasEmptyCell || isSolvedMistake)
        {
            return new JudgedMove(column, score, Answer: null);
        }

        var answer = await Search(puzzle, (solver, stop) => solver.BestColumn(after, -score, stop), leaves);
        return answer is null ? null : new JudgedMove(column, score, answer);
    }

    public Task<int?> RightColumn(Puzzle puzzle, Board board, CancellationToken leaves) =>
        Search(puzzle, (solver, stop) => solver.BestColumn(board, puzzle.Score, stop), leaves);

    // Our own puzzles are chosen to be quick to prove. A position from a game can take as long as its review did.
    async Task<int?> Search(Puzzle puzzle, Search search, CancellationToken leaves)
    {
        if (puzzle.IsMistake)
        {
            return await searches.Ask(search, waits: _ => { }, leaves);
        }
        return await searches.Reply(search);
    }
}
