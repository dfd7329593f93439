using System.Data;
using System.Data.Common;
using Dapper;

namespace Games.Tables;

/// <summary>How the library's Store keeps a game: its table, its own rows, the listeners, and whom to notify.</summary>
internal class StoredGames<TGame>(
    GameStorage<TGame> rows,
    SeatingRules seating,
    ISeatRatings ratings,
    IEnumerable<IGameListener> listeners,
    GameAnnouncer announcer,
    TimeProvider clock
) : Storage<TGame>
    where TGame : class, IGame<TGame>
{
    public override Refusal Unknown => TableRefusals.UnknownGame;
    public override Refusal Damaged => TableRefusals.Damaged;

    public override TGame? Read(IDbConnection db, string id)
    {
        var row = db.FindGame(id);
        if (row is null || !rows.Holds(row.Kind))
        {
            return null;
        }
        return rows.Read(db, ratings.WithRatings(db, row.ToTable(), clock.Now()));
    }

    public override Outcome<TGame> Insert(IDbConnection db, string id, TGame record) =>
        InsertForRequest(db, record, requestId: null);

    public Outcome<TGame> InsertForRequest(IDbConnection db, TGame game, string? requestId)
    {
        if (seating.CheckNewTable(db, game.Table) is { } refusal)
        {
            return refusal;
        }
        var row = game.Table.ToRow(clock.Now(), requestId);
        db.AddGame(row);
        db.SaveSeats(row);
        rows.Save(db, game);
        TellListeners(db, game, statusBefore: Status.Waiting);
        return game;
    }

    /// <summary>It writes only if the row still has the revision of <paramref name="before"/>.</summary>
    public override Outcome<TGame> Update(IDbConnection db, string id, TGame before, TGame after)
    {
        var table = after.Table with { Revision = before.Table.Revision + 1 };
        var game = after.WithTable(table);
        // Seats compare by reference, which is enough, since a rule that leaves them alone keeps the same array.
        var isOnlyAMove = table == before.Table with { Turn = table.Turn, Revision = table.Revision };
        return isOnlyAMove ? UpdateTurn(db, game) : UpdateTable(db, before.Table, game);
    }

    public override string SubjectOf(string id) => Subjects.Game(id);

    public override IEnumerable<string> SubjectsChangedBy(string id, TGame? before, TGame after) =>
        rows.SubjectsChangedBy(after, before?.Table);

    public override void Committed(TGame? before, TGame after) => announcer.Announce(after.Table, before?.Table);

    // This leaves the seats and most indexes alone.
    Outcome<TGame> UpdateTurn(IDbConnection db, TGame game)
    {
        const string sql = """
            update games set turn = @Turn, revision = @Revision, changed_at = @now
            where id = @Id and revision = @Revision - 1
            """;
        var table = game.Table;
        var updated = db.Execute(
            sql,
            new
            {
                table.Id,
                table.Turn,
                table.Revision,
                now = clock.Now(),
            }
        );
        if (updated == 0)
        {
            return Refusal.WriteConflict;
        }
        rows.Save(db, game);
        return game;
    }

    Outcome<TGame> UpdateTable(IDbConnection db, Table before, TGame game)
    {
        if (seating.CheckNewcomers(db, before, game.Table) is { } refusal)
        {
            return refusal;
        }
        var table = SeatingRules.WithEarlierWins(db, before, game.Table);
        var row = table.ToRow(clock.Now());
        var isUpdated = db.UpdateGame(row);
        if (!isUpdated)
        {
            return Refusal.WriteConflict;
        }
        db.SaveSeats(row);
        rows.Save(db, game);
        TellListeners(db, game, before.Status);
        if (table.Players.Count() != before.Players.Count() || table.Taken != before.Taken)
        {
            // Reading the seats again numbers any guests of one name.
            table = table with { Seats = db.FindGame(table.Id)!.ToTable().Seats };
        }
        return game.WithTable(ratings.WithRatings(db, table, clock.Now()));
    }

    void TellListeners(IDbConnection db, TGame game, Status statusBefore)
    {
        var status = game.Table.Status;
        if (status == statusBefore)
        {
            return;
        }
        foreach (var listener in listeners)
        {
            if (status == Status.Playing)
            {
                listener.GameStarted(db, game, clock.Now());
            }
            else if (status == Status.Finished)
            {
                listener.GameEnded(db, game, clock.Now());
            }
        }
    }
}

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
