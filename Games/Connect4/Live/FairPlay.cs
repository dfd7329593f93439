using System.Data;
using Dapper;
using Games.Turns;

namespace Games.Connect4.Live;

/// <summary>
/// Keeps the solver from helping a player in their own rated or tournament game. Whatever shows a player one of its
/// answers asks here first, and again on <see cref="Subjects.Player"/> if it goes on showing it.
/// </summary>
internal sealed class FairPlay(Database database, Connect4Games games)
{
    public static readonly Refusal Withheld = Refusal.NotNow(
        T("That position is in your own rated or tournament game. Come back to it when that game is over.")
    );

    public async Task<WithheldPositions> For(string playerId)
    {
        List<TurnGame> guarded = [];
        var ids = await database.Read(db => GuardedGameIdsOf(db, playerId));
        foreach (var id in ids)
        {
            var game = await games.FindIfSound(id);
            if (game is not null)
            {
                guarded.Add(game);
            }
        }

        return new WithheldPositions(guarded);
    }

    /// <summary>Whether the computer is to move in this game, and its move would help its opponent in another.</summary>
    public async Task<bool> HoldsBackComputerIn(TurnGame game)
    {
        if (!game.IsComputersTurn)
        {
            return false;
        }

        var withheld = await For(game.Table.SeatedPeople.Single().Id);
        return withheld.IsStillToBePlayed(game.Board);
    }

    static List<string> GuardedGameIdsOf(IDbConnection db, string playerId)
    {
        const string sql = """
            select g.id from seats s join games g on g.id = s.game_id
            where s.player_id = @playerId and s.ended_at is null and g.kind = 'connect4' and g.status = 'playing'
            and (g.rated or not g.allows_analysis)
            """;
        return [.. db.Query<string>(sql, new { playerId })];
    }
}

/// <summary>The positions of one player's running games, those one move on, and their mirror images.</summary>
internal sealed class WithheldPositions(List<TurnGame> games)
{
    readonly List<Board> earlier = [.. games.SelectMany(EarlierPositionsOf)];
    readonly List<Board> toBePlayed = [.. games.SelectMany(game => NowAndOneMoveOn(game.Board))];

    public bool IsEmpty => games.Count == 0;

    public bool Contains(Board board) => IsStillToBePlayed(board) || earlier.Exists(board.IsSameOrMirrored);

    public bool IsStillToBePlayed(Board board) => toBePlayed.Exists(board.IsSameOrMirrored);

    static IEnumerable<Board> EarlierPositionsOf(TurnGame game)
    {
        for (var count = 1; count < game.Moves.Length; count++)
        {
            yield return Board.After(game.Moves[..count]);
        }
    }

    // The values of the positions one move on would say what each move does now.
    static IEnumerable<Board> NowAndOneMoveOn(Board board)
    {
        var openColumns = Enumerable.Range(0, Board.Columns).Where(column => !board.IsFull(column));
        return openColumns.Select(board.With).Prepend(board);
    }
}
