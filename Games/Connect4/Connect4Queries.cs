using System.Data;
using Dapper;
using Games.Turns;

namespace Games.Connect4;

internal sealed class Connect4Row
{
    public required string Id { get; init; }
    public required string Moves { get; init; }
    public int Version { get; init; }
    public string? Reason { get; init; }
    public int Furthest { get; init; }
    public string? Clock { get; init; }
    public bool Rated { get; init; }
    public required string Opening { get; init; }
    public bool RepeatsOpening { get; init; }
    public long RedMs { get; init; }
    public long YellowMs { get; init; }
    public long? RedLagQuotaMs { get; init; }
    public long? YellowLagQuotaMs { get; init; }
    public long TurnSince { get; init; }
    public long? DueAt { get; init; }
    public int RedOffers { get; init; }
    public int YellowOffers { get; init; }
    public bool Seeking { get; init; }
    public string? MatchedBy { get; init; }
    public bool AwaitsPlayers { get; init; }
    public bool QuickMatch { get; init; }
}

/// <summary>A listed game that waits for an opponent, which quick match may fill.</summary>
internal sealed class SeekRow
{
    public required string Id { get; init; }
    public required string HostId { get; init; }
    public PlayerKind HostKind { get; init; }
    public long Since { get; init; }
    public bool Seeking { get; init; }
    public double? Points { get; init; }
}

internal sealed record DueRow(string Id, long DueAt);

internal static class Connect4Queries
{
    const string UnfinishedGamesOfPlayer = """
        select c.id from seats s join connect4_games c on c.id = s.game_id
        where s.player_id = @playerId and s.ended_at is null
        """;

    public static Connect4Row GetConnect4(this IDbConnection db, string id) =>
        db.QuerySingle<Connect4Row>("select * from connect4_games where id = @id", new { id });

    public static void SaveConnect4(this IDbConnection db, Connect4Row game)
    {
        const string insert = """
            insert into connect4_games (id, moves, version, clock, rated, opening, repeats_opening)
            values (@Id, @Moves, @Version, @Clock, @Rated, @Opening, @RepeatsOpening)
            """;
        const string update = """
            update connect4_games
            set moves = @Moves, version = @Version, reason = @Reason, furthest = @Furthest,
                red_ms = @RedMs, yellow_ms = @YellowMs, turn_since = @TurnSince, due_at = @DueAt - coalesce(
                    (select total_ms from outages where back_at <= @TurnSince order by back_at desc limit 1), 0),
                red_offers = @RedOffers, yellow_offers = @YellowOffers, seeking = @Seeking, matched_by = @MatchedBy,
                awaits_players = @AwaitsPlayers, quick_match = @QuickMatch,
                red_lag_quota_ms = @RedLagQuotaMs, yellow_lag_quota_ms = @YellowLagQuotaMs
            where id = @Id
            """;

        // Nearly every save is a move, so the update is tried first.
        var updated = db.Execute(update, game);
        if (updated == 0)
        {
            db.Execute(insert, game);
            db.Execute(update, game);
        }
    }

    public static Seat ComputerAt(this IDbConnection db, int level)
    {
        // The id leads to the row by its key, where the level alone would read every player.
        var player = db.FindPlayer($"computer-{level}")!;
        return new Seat(player) { ComputerLevel = level };
    }

    /// <summary>
    /// One page of the games that are due, and of those that are due but for a grace after an outage.
    /// </summary>
    public static List<DueRow> DueGames(this IDbConnection db, long now, DueRow after, int count)
    {
        const string sql = """
            select id, due_at as DueAt from connect4_games
            where due_at <= @until and due_at >= @DueAt and (due_at > @DueAt or id > @Id)
            order by due_at, id limit @count
            """;
        var until = now - db.TotalDowntime();
        return
        [
            .. db.Query<DueRow>(
                sql,
                new
                {
                    until,
                    after.DueAt,
                    after.Id,
                    count,
                }
            ),
        ];
    }

    /// <summary>Null if no game has a deadline.</summary>
    public static long? NextDueAt(this IDbConnection db) =>
        db.ExecuteScalar<long?>("select min(due_at) from connect4_games where due_at is not null") + db.TotalDowntime();

    public static bool HasDeadlines(this IDbConnection db) =>
        db.ExecuteScalar<bool>("select exists (select 1 from connect4_games where due_at is not null)");

    public static long LatestTurnSince(this IDbConnection db) =>
        db.ExecuteScalar<long>("select coalesce(max(turn_since), 0) from connect4_games where due_at is not null");

    public static List<SeekRow> Seeks(this IDbConnection db, string clock, bool rated, bool balanced)
    {
        const string sql = """
            select c.id, g.host_id, p.kind as host_kind, c.turn_since as since, c.seeking, r.points
            from games g join connect4_games c on c.id = g.id join players p on p.id = g.host_id
            left join ratings r on r.player_id = p.id
            where g.listed and g.kind = 'connect4' and g.status = 'waiting' and g.clock = @clock and g.rated = @rated
                and not p.banned
                and (c.opening <> '') = @balanced and (select count(*) from seats s where s.game_id = g.id) = 1
            """;
        return db.Query<SeekRow>(
                sql,
                new
                {
                    clock,
                    rated,
                    balanced,
                }
            )
            .AsList();
    }

    public static List<string> SeekIdsOf(this IDbConnection db, string playerId) =>
        [.. db.Query<string>($"{UnfinishedGamesOfPlayer} and c.seeking", new { playerId })];

    public static List<string> GameIdsAwaiting(this IDbConnection db, string playerId) =>
        [.. db.Query<string>($"{UnfinishedGamesOfPlayer} and c.awaits_players", new { playerId })];

    /// <summary>A player's running games in which the solver must not help them.</summary>
    public static List<string> RatedOrArrangedGameIdsOf(this IDbConnection db, string playerId)
    {
        const string sql = """
            select g.id from seats s join games g on g.id = s.game_id
            where s.player_id = @playerId and s.ended_at is null
                and g.kind = 'connect4' and g.status = 'playing' and (g.rated or g.arranged_by is not null)
            """;
        return [.. db.Query<string>(sql, new { playerId })];
    }

    public static string? GameMatchedBy(this IDbConnection db, string request) =>
        db.ExecuteScalar<string>("select id from connect4_games where matched_by = @request", new { request });
}
