using System.Data;

namespace Games.Tables;

/// <summary>How many unfinished games one player may have. Null is no limit.</summary>
internal sealed record GameLimit(int? Unfinished);

/// <summary>All that happens inside a game's transaction: the guards, its rows, and the listeners.</summary>
internal sealed class GameWriter<TGame>(
    GameStorage<TGame> storage,
    IEnumerable<IGameListener> listeners,
    GameLimit limit,
    BusyPlayers busyPlayers,
    TimeProvider clock
)
    where TGame : class, IGame<TGame>
{
    public Outcome<TGame> Insert(IDbConnection db, TGame game, string? requestId)
    {
        if (!game.Table.IsArranged && IsAtLimit(db, game.Table.HostId))
        {
            return TableRefusals.TooManyGames;
        }

        var row = game.Table.ToRow(clock.Now(), requestId);
        db.AddGame(row);
        db.SaveSeats(row);
        storage.Save(db, game);
        return RunListeners(db, game, statusBefore: Status.Waiting);
    }

    /// <summary>
    /// Gives the game as it is stored. It writes only if the row still has the revision of <paramref name="before"/>.
    /// </summary>
    public Outcome<TGame> Update(IDbConnection db, TGame before, TGame after)
    {
        var table = after.Table with { Revision = before.Table.Revision + 1 };
        if (table.PreviousId is not null && table.Seats != before.Table.Seats)
        {
            table = WithEarlierWins(db, table, before.Table);
        }

        var refusal = UpdateTable(db, before.Table, table);
        if (refusal is not null)
        {
            return refusal;
        }

        var game = after.WithTable(table);
        storage.Save(db, game);
        return RunListeners(db, game, before.Table.Status);
    }

    // Someone who sat a game out comes back to the series with the wins that they had.
    static Table WithEarlierWins(IDbConnection db, Table table, Table before)
    {
        foreach (
            var newcomer in table.Players.ExceptBy(before.Players.Select(player => player.Id), player => player.Id)
        )
        {
            var number = table.SeatOf(newcomer.Id)!.Value;
            var wins = db.WinsInSeries(table.SeriesId, newcomer.Id);
            table = table.With(number, table.Seats[number]! with { Wins = wins });
        }
        return table;
    }

    Refusal? UpdateTable(IDbConnection db, Table before, Table after)
    {
        if (DiffersOnlyInTurn(before, after))
        {
            var isTurnUpdated = db.UpdateTurn(after.Id, after.Turn, after.Revision, clock.Now());
            return isTurnUpdated ? null : Refusal.WriteConflict;
        }

        var newcomers = after.SeatedPeople.Where(person => before.SeatOf(person.Id) is null).ToList();
        if (newcomers.Exists(person => IsAtLimit(db, person.Id)))
        {
            return TableRefusals.TooManyGames;
        }

        // A host who sends a link expects the game to start. One who has invited someone, or listed it, may have moved on.
        var wasInvited = newcomers.Exists(person => before.InvitationOf(person.Id) is not null);
        var startsListedGame = newcomers.Count > 0 && after is { Listed: true, Status: Status.Playing };
        if ((wasInvited || startsListedGame) && busyPlayers.IsBusy(db, after.HostId, exceptGameId: after.Id))
        {
            return BusyPlayers.HostIsBusy;
        }

        var row = after.ToRow(clock.Now());
        var isUpdated = db.UpdateGame(row);
        if (!isUpdated)
        {
            return Refusal.WriteConflict;
        }

        db.SaveSeats(row);
        return null;
    }

    // Seats compare by reference, which is enough, since a rule that leaves them alone keeps the same array.
    static bool DiffersOnlyInTurn(Table before, Table after)
    {
        var withNewTurn = before with { Turn = after.Turn, Revision = after.Revision };
        return after == withNewTurn;
    }

    TGame RunListeners(IDbConnection db, TGame game, Status statusBefore)
    {
        var status = game.Table.Status;
        if (status == statusBefore)
        {
            return game;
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
        return storage.ReadAfterListeners(db, game);
    }

    bool IsAtLimit(IDbConnection db, string playerId) =>
        limit.Unfinished is { } max && db.CountUnfinishedGames(playerId) >= max;
}
