using System.Data;
using Dapper;

namespace Games.Db;

internal static class PlayerQueries
{
    public static Player? FindPlayer(this IDbConnection db, string id) =>
        db.QuerySingleOrDefault<Player>("select id, name, kind from players where id = @id", new { id });

    public static bool IsBanned(this IDbConnection db, string id) =>
        db.ExecuteScalar<bool>("select banned from players where id = @id", new { id });

    public static void SaveGuest(this IDbConnection db, Player guest, long now) =>
        db.Execute(
            """
            insert into players (id, name, kind, created_at) values (@Id, @Name, 'guest', @now)
            on conflict (id) do update set name = excluded.name
            """,
            new
            {
                guest.Id,
                guest.Name,
                now,
            }
        );
}
