using System.Data;
using Games.Connect4;
using Games.Connect4.Solving;
using Games.Turns;

namespace Games.Features.Optional.Analysis;

/// <summary>Proves the score of each position of a finished game, and stores it.</summary>
internal sealed class Reviews(SearchQueue searches, Database database, ChangeNotifier notifier) : IProvedScores
{
    /// <summary>One more position of this game was proved.</summary>
    public static string SubjectOf(string gameId) => $"reviews.{gameId}";

    public Dictionary<int, int> Of(IDbConnection db, string gameId) =>
        db.Review(gameId).ToDictionary(row => row.Moves, row => row.Score);

    /// <summary>What is proved so far, by the number of moves played. Null where nothing is.</summary>
    public async Task<ReviewRow?[]> Stored(TurnGame game)
    {
        var stored = await database.Read(db => db.Review(game.Table.Id));
        var rows = new ReviewRow?[game.Moves.Length + 1];
        foreach (var row in stored)
        {
            rows[row.Moves] = row;
        }

        return rows;
    }

    /// <summary>
    /// Works from the last move back. Those are the quickest, and what they leave in the table speeds up the rest.
    /// </summary>
    public async Task Complete(TurnGame game, Asker asker)
    {
        var rows = await Stored(game);
        for (var moves = game.Moves.Length; moves >= 0; moves--)
        {
            var board = Board.After(game.Moves[..moves]);
            var stored = rows[moves];
            var proved = await ScoreOf(board, stored, asker);
            if (proved is not { } score)
            {
                continue;
            }

            var next = rows.ElementAtOrDefault(moves + 1);
            var wasChosen = moves >= game.Opening.Length;
            var isMistake = wasChosen && next is not null && Math.Sign(-next.Score) != Math.Sign(score);
            // An earlier run may have been out of time for the better move, or for the position that shows the mistake.
            var isComplete = stored is not null && (!isMistake || stored.Best is not null);
            if (isComplete)
            {
                continue;
            }

            int? best = null;
            if (isMistake)
            {
                best = await BestColumn(board, score, asker);
            }

            var row = new ReviewRow
            {
                GameId = game.Table.Id,
                Moves = moves,
                Score = score,
                Best = best,
            };
            rows[moves] = row;
            await database.Write(db => db.AddToReview(row));
            notifier.Notify(SubjectOf(game.Table.Id));
        }
    }

    async Task<int?> ScoreOf(Board board, ReviewRow? stored, Asker asker)
    {
        var known = stored?.Score ?? Verdict.KnownScore(board);
        if (known is not null)
        {
            return known;
        }

        return await searches.Ask(asker, (solver, stop) => solver.Score(Position.Of(board), stop));
    }

    async Task<int?> BestColumn(Board board, int score, Asker asker)
    {
        if (Verdict.KnownBestColumn(board, score) is { } known)
        {
            return known;
        }
        return await searches.Ask(asker, (solver, stop) => solver.BestColumn(Position.Of(board), score, stop));
    }
}
