using System.Data;
using Dapper;

namespace Games.Db;

internal sealed class Connect4Row
{
    public required string Id { get; init; }
    public required string Moves { get; init; }
    public int Version { get; init; }
    public string? Reason { get; init; }
}

internal static class Connect4Queries
{
    public static Connect4Row GetConnect4(this IDbConnection db, string id) =>
        db.QuerySingle<Connect4Row>("select * from connect4_games where id = @id", new { id });

    public static void SaveConnect4(this IDbConnection db, Connect4Row game) => db.Execute("""
        insert into connect4_games (id, moves, version, reason) values (@Id, @Moves, @Version, @Reason)
        on conflict (id) do update set moves = excluded.moves, version = excluded.version, reason = excluded.reason
        """, game);
}
