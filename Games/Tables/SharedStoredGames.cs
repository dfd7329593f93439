using System.Data;
using Dapper;

namespace Games.Tables;

/// <summary>Games in a database that other servers write to, where a cached copy can be out of date.</summary>
internal sealed class SharedStoredGames<TGame>(
    GameStorage<TGame> rows,
    SeatingRules seating,
    ISeatRatings ratings,
    IEnumerable<IGameListener> listeners,
    GameAnnouncer announcer,
    TimeProvider clock
) : StoredGames<TGame>(rows, seating, ratings, listeners, announcer, clock)
    where TGame : class, IGame<TGame>
{
    public override bool IsCurrent(IDbConnection db, string id, TGame copy)
    {
        const string sql = """
            select count(*) from games g where id = @id and revision = @Revision
            and coalesce((select n.id from games n where n.previous_id = g.id), '') = @nextId
            """;
        return db.ExecuteScalar<int>(
                sql,
                new
                {
                    id,
                    copy.Table.Revision,
                    nextId = copy.Table.NextId ?? "",
                }
            ) == 1;
    }
}
