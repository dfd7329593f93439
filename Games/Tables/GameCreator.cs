using System.Data;

namespace Games.Tables;

/// <summary>What a new game is stored together with.</summary>
/// <param name="RequestId">The host's own id for their request. A repeat of it gets the game that it made before.</param>
/// <param name="Check">Runs in the same transaction, and may refuse.</param>
/// <param name="AlsoWrite">Runs in the same transaction, once the game is inserted.</param>
internal sealed record Creation(
    string? RequestId = null,
    Func<IDbConnection, Refusal?>? Check = null,
    Action<IDbConnection, Table>? AlsoWrite = null
);

/// <summary>Stores a new game, once.</summary>
internal sealed class GameCreator<TGame>(Store<TGame> store, StoredGames<TGame> stored, Database database)
    where TGame : class, IGame<TGame>
{
    public async Task<Outcome<string>> Add(TGame game, Creation creation)
    {
        var outcome = await database.Write(db => Insert(db, game, creation));
        if (outcome.Value == game.Table.Id)
        {
            store.NotifyCommitted(game.Table.Id, before: null, game);
        }
        return outcome;
    }

    Outcome<string> Insert(IDbConnection db, TGame game, Creation creation)
    {
        var table = game.Table;
        var earlierId = creation.RequestId is null ? null : db.GameMadeBy(table.HostId, creation.RequestId);
        if (earlierId is not null)
        {
            return earlierId;
        }
        if (creation.Check?.Invoke(db) is { } refusal)
        {
            return refusal;
        }
        var inserted = stored.InsertForRequest(db, game, creation.RequestId);
        if (inserted.Refusal is null)
        {
            db.DeleteNewsAmong(table);
            creation.AlsoWrite?.Invoke(db, table);
        }
        return inserted.Then(_ => table.Id);
    }
}
