using System.Data;
using Dapper;

namespace Games.Snake;

internal sealed class SnakeRow
{
    public required string Id { get; init; }
    public long Seed { get; init; }
    public long? StartsAt { get; init; }
    public required string Turns { get; init; }
    public required string Lanes { get; init; }
}

internal sealed record BestRow
{
    public required string PlayerId { get; init; }
    public string Name { get; init; } = "";
    public PlayerKind Kind { get; init; }
    public string Grid { get; init; } = "";
    public string Speed { get; init; } = "";
    public int Score { get; init; }
    public required string GameId { get; init; }

    /// <summary>Its rank among all bests on its grid and speed. Only a player's own bests have it.</summary>
    public int Place { get; init; }
}

internal static class SnakeQueries
{
    const string Bests = """
        select b.*, coalesce(s.kept_name, p.name) as name, p.kind
        from snake_bests b
        join players p on p.id = b.player_id
        left join seats s on s.game_id = b.game_id and s.player_id = b.player_id
        where b.grid = @grid and b.speed = @speed and not p.banned
        """;

    /// <summary>Follows an insert into <c>snake_bests</c>, and keeps the better of the old row and the new.</summary>
    const string KeepTheBetter = """
        on conflict (player_id, grid, speed) do update
        set score = excluded.score, game_id = excluded.game_id, set_at = excluded.set_at
        where excluded.score > snake_bests.score
        """;

    public static SnakeRow GetSnake(this IDbConnection db, string id) =>
        db.QuerySingle<SnakeRow>("select * from snake_games where id = @id", new { id });

    public static void SaveSnake(this IDbConnection db, SnakeRow game) =>
        db.Execute(
            """
            insert into snake_games (id, seed, starts_at, turns, lanes)
            values (@Id, @Seed, @StartsAt, @Turns, @Lanes)
            on conflict (id) do update set starts_at = excluded.starts_at, turns = excluded.turns, lanes = excluded.lanes
            """,
            game
        );

    public static void SaveBest(this IDbConnection db, BestRow best, long now) =>
        db.Execute(
            $"""
            insert into snake_bests (player_id, grid, speed, score, game_id, set_at)
            values (@PlayerId, @Grid, @Speed, @Score, @GameId, @now)
            {KeepTheBetter}
            """,
            new
            {
                best.PlayerId,
                best.Grid,
                best.Speed,
                best.Score,
                best.GameId,
                now,
            }
        );

    public static void CopyBests(this IDbConnection db, string fromId, string toId) =>
        db.Execute(
            $"""
            insert into snake_bests (player_id, grid, speed, score, game_id, set_at)
            select @toId, grid, speed, score, game_id, set_at from snake_bests where player_id = @fromId
            {KeepTheBetter}
            """,
            new { fromId, toId }
        );

    public static void DeleteBests(this IDbConnection db, string playerId) =>
        db.Execute("delete from snake_bests where player_id = @playerId", new { playerId });

    public static List<BestRow> BestsOf(this IDbConnection db, string playerId)
    {
        const string sql = """
            select b.*, 1 + (
              select count(*) from snake_bests o join players p on p.id = o.player_id
              where o.grid = b.grid and o.speed = b.speed and not p.banned
              and o.score >= b.score and (o.score > b.score or o.set_at < b.set_at)) as place
            from snake_bests b where b.player_id = @playerId order by b.score desc
            """;
        return db.Query<BestRow>(sql, new { playerId }).AsList();
    }

    public static List<BestRow> HighScores(this IDbConnection db, string grid, string speed, int count) =>
        db.Query<BestRow>(
                $"{Bests} order by b.score desc, b.set_at limit @count",
                new
                {
                    grid,
                    speed,
                    count,
                }
            )
            .AsList();

    public static List<Player> Bots(this IDbConnection db, int count) =>
        [.. Enumerable.Range(1, count).Select(number => db.FindPlayer($"bot-{number}")!)];
}
