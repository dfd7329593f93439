using System.Data;
using Dapper;

namespace Games.Tables;

internal enum NewsKind
{
    Declined,
    Withdrew,
}

/// <summary>Someone has declined this player's invitation, or has called off a game that they waited for.</summary>
internal sealed class NewsRow
{
    public required string Id { get; init; }
    public NewsKind What { get; init; }
    public required string Kind { get; init; }

    /// <summary>The game before, if it was a rematch.</summary>
    public string? PreviousId { get; init; }

    public required string Name { get; init; }
}

/// <summary>A player has at most one piece of news from each other player, and none that is over a day old.</summary>
internal static class NewsQueries
{
    const long KeptMs = 24 * 3600 * 1000;

    public static void AddNews(this IDbConnection db, Table table, string fromId, NewsKind what, long now)
    {
        const string sql = """
            insert into table_news (player_id, from_id, id, what, kind, previous_id, created_at)
            values (@PlayerId, @fromId, @Id, @What, @Kind, @PreviousId, @now)
            on conflict (player_id, from_id) do update set
              id = excluded.id, what = excluded.what, kind = excluded.kind,
              previous_id = excluded.previous_id, created_at = excluded.created_at
            """;
        var waiting =
            what == NewsKind.Declined ? table.Players.Where(player => player.Id == table.HostId) : table.Players;
        var rows = waiting
            .Where(player => player.Id != fromId && player.Kind != PlayerKind.Bot)
            .Select(player => new
            {
                PlayerId = player.Id,
                fromId,
                Id = Values.NewId(),
                What = what.Word(),
                table.Kind,
                table.PreviousId,
                now,
            });
        db.Execute(sql, rows);
    }

    /// <summary>The newest first.</summary>
    public static List<NewsRow> NewsFor(this IDbConnection db, string playerId, long now)
    {
        const string sql = """
            select n.id, n.what, n.kind, n.previous_id, p.name from table_news n join players p on p.id = n.from_id
            where n.player_id = @playerId and n.created_at > @since and not p.banned
            order by n.created_at desc limit 5
            """;
        return [.. db.Query<NewsRow>(sql, new { playerId, since = now - KeptMs })];
    }

    public static void DeleteNews(this IDbConnection db, string playerId, string id) =>
        db.Execute("delete from table_news where player_id = @playerId and id = @id", new { playerId, id });

    /// <summary>A new invitation makes news of the last one between the same players out of date.</summary>
    public static void DeleteNewsAmong(this IDbConnection db, Table table)
    {
        const string sql = """
            delete from table_news
            where (player_id = @HostId and from_id = @Id) or (player_id = @Id and from_id = @HostId)
            """;
        var invited = table.Seats.OfType<Seat>().Where(seat => seat.Invited);
        db.Execute(sql, invited.Select(seat => new { table.HostId, seat.Player.Id }));
    }

    public static void DeleteOldNews(this IDbConnection db, long now) =>
        db.Execute("delete from table_news where created_at < @since", new { since = now - KeptMs });

    public static void MoveNews(this IDbConnection db, string guestId, string accountId) =>
        db.Execute(
            """
            update table_news set player_id = @accountId where player_id = @guestId and from_id <> @accountId
            and from_id not in (select from_id from table_news where player_id = @accountId)
            """,
            new { guestId, accountId }
        );

    public static void DeleteNewsOf(this IDbConnection db, string playerId) =>
        db.Execute("delete from table_news where player_id = @playerId or from_id = @playerId", new { playerId });
}
