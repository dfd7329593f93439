using System.Data;
using Dapper;

namespace Games.Ratings;

internal sealed class RatingRow
{
    public required string PlayerId { get; init; }
    public required string Kind { get; init; }
    public double Points { get; init; }
    public double Deviation { get; init; }
    public double Volatility { get; init; }
    public long RatedAt { get; init; }
    public long SettledUntil { get; init; }
}

/// <summary>What one game did to one rating. <see cref="Points"/> is the rating after it.</summary>
internal sealed class RatingChangeRow
{
    public required string GameId { get; init; }
    public required string PlayerId { get; init; }
    public required string Kind { get; init; }
    public int Points { get; init; }
    public int Change { get; init; }
    public bool Provisional { get; init; }
    public long RatedAt { get; init; }
}

internal sealed record Tally
{
    public required string Kind { get; init; }
    public int Wins { get; init; }
    public int Draws { get; init; }
    public int Losses { get; init; }
}

internal sealed record LeaderRow
{
    /// <summary>Only rated ones count.</summary>
    public int Games { get; init; }
    public required string Name { get; init; }
    public PlayerKind Kind { get; init; }
    public double Points { get; init; }
}

internal static class RatingQueries
{
    public static RatingRow? FindRating(this IDbConnection db, string playerId, string kind) =>
        db.QuerySingleOrDefault<RatingRow>(
            "select * from ratings where player_id = @playerId and kind = @kind",
            new { playerId, kind }
        );

    public static void SaveRating(this IDbConnection db, RatingRow rating, RatingChangeRow change)
    {
        db.Execute(
            """
            insert into ratings (player_id, kind, points, deviation, volatility, rated_at, settled_until, games)
            values (@PlayerId, @Kind, @Points, @Deviation, @Volatility, @RatedAt, @SettledUntil, 1)
            on conflict (player_id, kind) do update
            set points = excluded.points, deviation = excluded.deviation, volatility = excluded.volatility,
                rated_at = excluded.rated_at, settled_until = excluded.settled_until,
                games = ratings.games + 1
            """,
            rating
        );
        db.Execute(
            """
            insert into rating_changes (game_id, player_id, kind, points, change, provisional, rated_at)
            values (@GameId, @PlayerId, @Kind, @Points, @Change, @Provisional, @RatedAt)
            """,
            change
        );
    }

    public static void DeleteRatings(this IDbConnection db, string playerId) =>
        db.Execute("delete from ratings where player_id = @playerId", new { playerId });

    public static RatingChangeRow? FindRatingChange(this IDbConnection db, string gameId, string playerId) =>
        db.QuerySingleOrDefault<RatingChangeRow>(
            "select * from rating_changes where game_id = @gameId and player_id = @playerId",
            new { gameId, playerId }
        );

    /// <summary>A player's latest changes, oldest first.</summary>
    public static List<RatingChangeRow> RatingHistory(this IDbConnection db, string playerId, string kind, int count)
    {
        const string sql =
            "select * from rating_changes where player_id = @playerId and kind = @kind order by rated_at desc limit @count";
        return
        [
            .. db.Query<RatingChangeRow>(
                    sql,
                    new
                    {
                        playerId,
                        kind,
                        count,
                    }
                )
                .Reverse(),
        ];
    }

    public static List<LeaderRow> Leaders(this IDbConnection db, string gameKind, PlayerKind kind, long now, int count)
    {
        // People are many, so it is quicker to go down the ratings. The expression keeps the index of kinds out of it.
        var kindColumn = kind == PlayerKind.Account ? "p.kind || ''" : "p.kind";
        var sql = $"""
            select p.name, p.kind, r.points, r.games
            from ratings r join players p on p.id = r.player_id
            where r.kind = @gameKind and r.settled_until > @now and not p.banned and {kindColumn} = @kindWord
            order by r.points desc limit @count
            """;
        return
        [
            .. db.Query<LeaderRow>(
                sql,
                new
                {
                    gameKind,
                    kindWord = kind.Word(),
                    now,
                    count,
                }
            ),
        ];
    }

    public static List<Tally> TalliesOf(this IDbConnection db, string playerId) =>
        [
            .. db.Query<Tally>(
                "select kind, wins, draws, losses from tallies where player_id = @playerId",
                new { playerId }
            ),
        ];

    public static Tally TallyOf(this IDbConnection db, string playerId, string kind) =>
        db.TalliesOf(playerId).Find(tally => tally.Kind == kind) ?? new Tally { Kind = kind };

    public static void AddToTally(this IDbConnection db, string playerId, Tally more) =>
        db.Execute(
            """
            insert into tallies (player_id, kind, wins, draws, losses) values (@playerId, @Kind, @Wins, @Draws, @Losses)
            on conflict (player_id, kind) do update
            set wins = tallies.wins + excluded.wins,
                draws = tallies.draws + excluded.draws,
                losses = tallies.losses + excluded.losses
            """,
            new
            {
                playerId,
                more.Kind,
                more.Wins,
                more.Draws,
                more.Losses,
            }
        );

    /// <summary>Leaves a guest only the results of games in which this account sat too.</summary>
    public static void RecountTallies(this IDbConnection db, string playerId, string accountId) =>
        db.Execute(
            """
            delete from tallies where player_id = @playerId;
            insert into tallies (player_id, kind, wins, draws, losses)
            select @playerId, g.kind,
              count(*) filter (where g.winner = s.number),
              count(*) filter (where g.winner is null and coalesce(s.place, 1) = 1),
              count(*) filter (where g.winner <> s.number or s.place > 1)
            from seats s join games g on g.id = s.game_id
            where s.player_id = @playerId and g.status = 'finished' and not g.aborted and g.capacity > 1
            and exists (select 1 from seats a where a.game_id = g.id and a.player_id = @accountId)
            group by g.kind
            """,
            new { playerId, accountId }
        );
}
