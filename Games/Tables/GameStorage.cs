using System.Data;

namespace Games.Tables;

/// <summary>How one kind of game keeps the rows that only it has. Its table and seats are stored for it.</summary>
internal abstract class GameStorage<TGame>
    where TGame : class, IGame<TGame>
{
    public abstract TGame Read(IDbConnection db, Table table);

    /// <summary>Inserts or updates.</summary>
    public abstract void Save(IDbConnection db, TGame game);

    /// <summary>
    /// Reads into a game that has just started or ended whatever its listeners have written about it.
    /// </summary>
    public virtual TGame ReadAfterListeners(IDbConnection db, TGame game) => game;

    /// <summary>The subjects to notify after a commit.</summary>
    /// <param name="before">The table before the change, or null for a new game.</param>
    public virtual IEnumerable<string> SubjectsChangedBy(TGame game, Table? before) =>
        Subjects.ChangedBy(game.Table, before);
}
