using System.Data;

namespace Games.Tables;

/// <summary>
/// The one way to make a game: for a link, a quick match, a rematch, or anything else that seats players.
/// </summary>
internal sealed class GameCreator<TGame>(
    Store<TGame> store,
    GameWriter<TGame> writer,
    Database database,
    SteadyClock clock
)
    where TGame : class, IGame<TGame>
{
    /// <summary>Makes a game for these players on these terms, and gives its id.</summary>
    /// <param name="requestId">
    /// The host's own id for this request. A repeat of it gets the game that it made before.
    /// </param>
    /// <param name="check">Runs in the same transaction, and may refuse.</param>
    /// <param name="alsoWrite">Runs in the same transaction, once the game is inserted.</param>
    public async Task<Outcome<string>> Create(
        Seating seating,
        ITerms<TGame> terms,
        string? requestId = null,
        Func<IDbConnection, Refusal?>? check = null,
        Action<IDbConnection, Table>? alsoWrite = null
    )
    {
        var table = seating.ToTable(Values.NewId(), TGame.Kind);
        var game = terms.NewGame(table, clock.Now());

        var outcome = await database.Write<Outcome<string>>(db =>
        {
            var earlierId = requestId is null ? null : db.GameMadeBy(table.HostId, requestId);
            if (earlierId is not null)
            {
                return earlierId;
            }

            if (check?.Invoke(db) is { } refusal)
            {
                return refusal;
            }

            var inserted = writer.Insert(db, game, requestId);
            if (inserted.Value is { } stored)
            {
                alsoWrite?.Invoke(db, stored.Table);
            }
            return inserted.Then(_ => table.Id);
        });

        if (outcome.Value == table.Id)
        {
            store.NotifyCommitted(table.Id, before: null, game);
        }

        return outcome;
    }
}
