using Games.Connect4.Solving;
using Games.Db;
using Games.Infrastructure.Messaging;

namespace Games.Connect4.Live;

/// <summary>Proves the score of each position of a finished game, and keeps it.</summary>
internal sealed class Reviews(SearchQueue searches, Database database, ChangeNotifier notifier)
{
    /// <summary>By the number of moves played. Null where nothing is proved.</summary>
    public async Task<ReviewRow?[]> Kept(Game game)
    {
        var rows = new ReviewRow?[game.Moves.Length + 1];
        foreach (var row in await database.Read(db => db.Review(game.Table.Id))) rows[row.Moves] = row;
        return rows;
    }

    /// <summary>From the last move back: those are the quickest, and what they leave in the table speeds up the rest.</summary>
    public async Task Complete(Game game, Action<bool> waits, CancellationToken leaves)
    {
        var rows = await Kept(game);
        for (var moves = game.Moves.Length; moves >= 0; moves--)
        {
            var (kept, board) = (rows[moves], Board.After(game.Moves[..moves]));
            if ((kept?.Score ?? Verdict.KnownScore(board) ?? await searches.Ask((solver, stop) => solver.Score(Position.Of(board), stop), waits, leaves)) is not { } score) continue;

            var isMistake = moves < game.Moves.Length && rows[moves + 1] is { } next && Math.Sign(-next.Score) != Math.Sign(score);
            // An earlier run may have been out of time for the better move, or for the position that shows the mistake.
            if (kept is not null && (!isMistake || kept.Best is not null)) continue;
            var best = !isMistake ? null : KnownBest(board, score) ?? await searches.Ask((solver, stop) => solver.BestColumn(Position.Of(board), score, stop), waits, leaves);
            var row = rows[moves] = new ReviewRow { GameId = game.Table.Id, Moves = moves, Score = score, Best = best };
            await database.Write(db => db.AddToReview(row));
            notifier.Notify(Subjects.Review(game.Table.Id));
        }
    }

    static int? KnownBest(Board board, int score) =>
        Book.Shipped.Find(Position.Of(board))?.Column
        ?? Solver.Columns.Cast<int?>().FirstOrDefault(column => !board.IsFull(column!.Value) && -Verdict.KnownScore(board.With(column.Value)) == score);
}
