using System.Data;
using Dapper;

namespace Games.Tables;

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
    public static List<string> AllIdsOf(this IDbConnection db, string id) =>
        [.. db.Query<string>("select id from players where id = @id or became = @id", new { id })];
}
