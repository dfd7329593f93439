using System.Data;
using System.Data.Common;

namespace Games.Tables;

/// <summary>Tells who is out of a game that goes on, from inside a transaction.</summary>
internal interface IElimination
{
    /// <summary>False for a game of any other kind.</summary>
    bool IsOut(IDbConnection db, string gameId, string playerId);
}

/// <summary>How one type of game keeps the rows that only it has. Its table and seats are stored for it.</summary>
internal abstract class GameStorage<TGame> : IElimination
    where TGame : class, IGame<TGame>
{
    public abstract bool Holds(string kind);

    public abstract TGame Read(IDbConnection db, Table table);

    /// <summary>Inserts or updates.</summary>
    public abstract void Save(IDbConnection db, TGame game);

    /// <summary>The subjects to notify after a commit.</summary>
    /// <param name="before">The table before the change, or null for a new game.</param>
    public virtual IEnumerable<string> SubjectsChangedBy(TGame game, Table? before) =>
        Subjects.ChangedBy(game.Table, before);

    public bool IsOut(IDbConnection db, string gameId, string playerId)
    {
        var row = db.FindGame(gameId);
        if (row is not { Status: "playing", Seats.Count: > 2 } || !Holds(row.Kind))
        {
            return false;
        }
        try
        {
            var table = row.ToTable();
            return table.SeatOf(playerId) is { } seat && Read(db, table).IsOut(seat);
        }
        catch (Exception error) when (error is not DbException)
        {
            // Nobody can play a damaged game.
            return true;
        }
    }
}
