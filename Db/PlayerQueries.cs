using System.Data;
using Dapper;

namespace Games.Db;

internal sealed class PlayerRow
{
    public required string Id { get; init; }
    public required string Name { get; init; }
    public PlayerKind Kind { get; init; }
    public bool Banned { get; init; }
    public string? FormerName { get; init; }

    public Player Player => new(Id, Name, Kind);
}

internal static class PlayerQueries
{
    public static PlayerRow? FindPlayerRow(this IDbConnection db, string id) =>
        db.QuerySingleOrDefault<PlayerRow>("select * from players where id = @id", new { id });

    public static Player? FindPlayer(this IDbConnection db, string id) => db.FindPlayerRow(id)?.Player;

    /// <summary>Those whose names were lately changed for them, also under the ids that they had as guests.</summary>
    public static List<(string Id, string Name)> RenamedSince(this IDbConnection db, long since)
    {
        const string sql = """
            select id, name from players where renamed_at > @since
            union all
            select g.id, p.name from players p join players g on g.became = p.id where p.renamed_at > @since
            """;
        return [.. db.Query<(string, string)>(sql, new { since })];
    }

    public static bool IsBanned(this IDbConnection db, string id) =>
        db.ExecuteScalar<bool>("select banned from players where id = @id", new { id });

    public static void SaveGuest(this IDbConnection db, Player guest, long now) =>
        db.Execute(
            """
            insert into players (id, name, kind, created_at) values (@Id, @Name, 'guest', @now)
            on conflict (id) do update set name = excluded.name where players.former_name is null
            """,
            new
            {
                guest.Id,
                guest.Name,
                now,
            }
        );
}
