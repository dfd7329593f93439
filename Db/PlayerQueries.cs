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
    public long CreatedAt { get; init; }

    public Player Player => new(Id, Name, Kind);
}

internal static class PlayerQueries
{
    public static PlayerRow? FindPlayerRow(this IDbConnection db, string id) =>
        db.QuerySingleOrDefault<PlayerRow>("select * from players where id = @id", new { id });

    public static Player? FindPlayer(this IDbConnection db, string id) => db.FindPlayerRow(id)?.Player;

    /// <summary>A guest who has registered is their account from then on.</summary>
    public static PlayerRow? FindPerson(this IDbConnection db, string id) =>
        db.QuerySingleOrDefault<PlayerRow>(
            """
            select p.* from players a join players p on p.id = coalesce(a.became, a.id)
            where a.id = @id and p.kind in ('guest', 'account', 'botaccount')
            """,
            new { id }
        );

    /// <summary>A player's own id, and those of the guests that they once were.</summary>
    public static List<string> IdentitiesOf(this IDbConnection db, string id) =>
        [.. db.Query<string>("select id from players where id = @id or became = @id", new { id })];

    public static List<string> DeletedPlayerIdsSince(this IDbConnection db, long since) =>
        [.. db.Query<string>("select id from players where renamed_at > @since and kind = 'deleted'", new { since })];

    public static void RecordLogOut(this IDbConnection db, string id, long now) =>
        db.Execute("update players set left_at = @now where id = @id", new { id, now });

    /// <summary>Those whose names were lately changed for them, also under the ids that they had as guests.</summary>
    public static List<(string Id, string Name)> RenamedSince(this IDbConnection db, long since)
    {
        const string sql = """
            select id, name from players where renamed_at > @since and kind <> 'deleted'
            union all
            select g.id, p.name from players p join players g on g.became = p.id where p.renamed_at > @since and p.kind <> 'deleted'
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
