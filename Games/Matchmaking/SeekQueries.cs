using System.Data;
using Dapper;

namespace Games.Matchmaking;

/// <summary>The game that a seeker wants.</summary>
/// <param name="Capacity">How many seats its table has.</param>
internal sealed record Wish(string Kind, Terms Terms, int Capacity);

/// <summary>A listed game with a free seat, which quick match may fill.</summary>
internal sealed class SeekRow
{
    public required string Id { get; init; }
    public required string HostId { get; init; }
    public PlayerKind HostKind { get; init; }
    public long Since { get; init; }
    public bool Seeking { get; init; }
    public int Taken { get; init; }

    /// <summary>The seeker who asks sits there already.</summary>
    public bool IsOwn { get; init; }

    /// <summary>The host's rating.</summary>
    public double? Points { get; init; }
}

internal static class SeekQueries
{
    /// <summary>A table with a bot, or with a seat that is kept for someone, is its host's own affair.</summary>
    public static List<SeekRow> Seeks(this IDbConnection db, Wish wish, string playerId)
    {
        const string sql = """
            select g.id, g.host_id, p.kind as host_kind, g.created_at as since, g.seeking, r.points,
              (select count(*) from seats s where s.game_id = g.id) as taken,
              exists (select 1 from seats s where s.game_id = g.id and s.player_id = @playerId) as is_own
            from games g
            join players p on p.id = g.host_id
            left join ratings r on r.player_id = p.id and r.kind = g.kind
            where g.listed and g.kind = @Kind and g.status in ('waiting', 'countdown') and not p.banned
            and g.clock = @Clock and g.rated = @Rated and g.choices = @choices and g.capacity = @Capacity
            and not exists (
              select 1 from seats s join players o on o.id = s.player_id
              where s.game_id = g.id and (s.invited or o.kind = 'bot'))
            """;
        var values = new
        {
            wish.Kind,
            wish.Capacity,
            wish.Terms.Clock,
            wish.Terms.Rated,
            choices = $"{wish.Terms.Choices}",
            playerId,
        };
        return db.Query<SeekRow>(sql, values).AsList();
    }

    public static List<(string Kind, string Id)> SeeksOf(this IDbConnection db, string playerId)
    {
        const string sql = """
            select g.kind, g.id from seats s join games g on g.id = s.game_id
            where s.player_id = @playerId and s.ended_at is null and g.seeking
            """;
        return [.. db.Query<(string, string)>(sql, new { playerId })];
    }

    public static string? GameMatchedBy(this IDbConnection db, string playerId, string requestId) =>
        db.ExecuteScalar<string>(
            "select game_id from seats where player_id = @playerId and match_request_id = @requestId",
            new { playerId, requestId }
        );
}
