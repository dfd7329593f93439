using Games.Connect4;

namespace Games.Features.Analysis;

/// <summary>Keeps the analysis board from helping a player in their own rated or tournament game.</summary>
internal sealed class FairPlay(TableLookup tables, Store<Game> games)
{
    public async Task<bool> Withholds(string playerId, Board board)
    {
        var unfinished = await tables.UnfinishedOf(playerId);
        foreach (var table in unfinished.Where(IsRatedOrArranged))
        {
            var game = await games.FindIfSound(table.Id);
            if (game is not null && PositionsOf(game).Any(board.IsSameOrMirrored))
            {
                return true;
            }
        }
        return false;
    }

    static bool IsRatedOrArranged(Table table) =>
        table.Kind == Game.Kind && table.Status == Status.Playing && (table.Rated || table.IsArranged);

    static IEnumerable<Board> PositionsOf(Game game)
    {
        for (var count = 1; count < game.Moves.Length; count++)
        {
            yield return Board.After(game.Moves[..count]);
        }

        yield return game.Board;

        // The values of these would say what each move does now.
        foreach (var column in Enumerable.Range(0, Board.Columns).Where(column => !game.Board.IsFull(column)))
        {
            yield return game.Board.With(column);
        }
    }
}
