using System.Data;
using Games.Db;

namespace Games;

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
    /// <param name="conflictsIf">
    /// Checked in the same transaction. If it holds, the answer is <see cref="Refusal.WriteConflict"/>.
    /// </param>
    public async Task<Outcome<string>> Create(
        Seating seating,
        ITerms<TGame> terms,
        string? requestId = null,
        Func<IDbConnection, bool>? conflictsIf = null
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

            if (conflictsIf is not null && conflictsIf(db))
            {
                return Refusal.WriteConflict;
            }

            return writer.Insert(db, game, requestId).Then(stored => stored.Table.Id);
        });

        if (outcome.Value == table.Id)
        {
            store.NotifyCommitted(game, before: null);
        }

        return outcome;
    }
}
