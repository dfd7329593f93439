using System.Data;
using Dapper;
using Games.Features.Optional.Puzzles.Rules;
using Games.Ratings;

namespace Games.Features.Optional.Puzzles;

/// <summary>A daily puzzle that was solved on its day.</summary>
internal sealed record DailyRow
{
    public required string PlayerId { get; init; }
    public int Day { get; init; }
    public int Tries { get; init; }
    public bool UsedHint { get; init; }
}

internal static class PuzzleQueries
{
    public static Attempt StoredAttempt(this IDbConnection db, string playerId, string puzzleId)
    {
        const string sql = "select * from puzzle_attempts where player_id = @playerId and puzzle_id = @puzzleId";
        var stored = db.QuerySingleOrDefault<Attempt>(sql, new { playerId, puzzleId });
        return stored ?? new Attempt { PlayerId = playerId, PuzzleId = puzzleId };
    }

    public static void SaveAttempt(this IDbConnection db, Attempt attempt)
    {
        const string sql = """
            delete from puzzle_attempts where player_id = @PlayerId and puzzle_id = @PuzzleId;
            insert into puzzle_attempts (
                player_id, puzzle_id, version, played, status, feedback, tried_column, tried_score, hint_column,
                tries, used_hint, saw_solution, is_decided, rating_change, daily_of)
            values (
                @PlayerId, @PuzzleId, @Version, @Played, @statusWord, @feedbackWord, @TriedColumn, @TriedScore,
                @HintColumn, @Tries, @UsedHint, @SawSolution, @IsDecided, @RatingChange, @DailyOf)
            """;
        var values = new DynamicParameters(attempt);
        values.AddDynamicParams(new { statusWord = attempt.Status.Word(), feedbackWord = attempt.Feedback.Word() });
        db.Execute(sql, values);
    }

    public static HashSet<string> TriedPuzzleIds(this IDbConnection db, string playerId) =>
        [.. db.Query<string>("select puzzle_id from puzzle_attempts where player_id = @playerId", new { playerId })];

    public static bool HasTriedPuzzles(this IDbConnection db, string playerId) =>
        db.ExecuteScalar<bool>(
            "select exists (select 1 from puzzle_players where player_id = @playerId)",
            new { playerId }
        );

    /// <summary>Gives a newcomer their first rating.</summary>
    public static void RecordPuzzlePlay(this IDbConnection db, string playerId, long now) =>
        db.Execute(
            """
            insert into puzzle_players (player_id, points, deviation, volatility, rated_at, played_at)
            values (@playerId, @Points, @Deviation, @Volatility, 0, @now)
            on conflict (player_id) do update set played_at = excluded.played_at
            """,
            new
            {
                playerId,
                Rating.Start.Points,
                Rating.Start.Deviation,
                Rating.Start.Volatility,
                now,
            }
        );

    public static Rating PuzzleRatingOf(this IDbConnection db, string playerId, long now)
    {
        const string sql = "select * from puzzle_players where player_id = @playerId";
        var row = db.QuerySingleOrDefault<RatingRow>(sql, new { playerId });
        return row is null
            ? Rating.Start
            : new Rating(row.Points, row.Deviation, row.Volatility).Rested(now - row.RatedAt);
    }

    public static void SavePlayersRating(this IDbConnection db, string playerId, Rating rating, long now) =>
        db.Execute(
            """
            update puzzle_players set points = @Points, deviation = @Deviation, volatility = @Volatility, rated_at = @now
            where player_id = @playerId
            """,
            new
            {
                playerId,
                rating.Points,
                rating.Deviation,
                rating.Volatility,
                now,
            }
        );

    public static Rating RatingOf(this IDbConnection db, Puzzle puzzle)
    {
        const string sql = "select points, deviation, volatility from puzzle_ratings where puzzle_id = @Id";
        var rows = db.Query<(double Points, double Deviation, double Volatility)>(sql, new { puzzle.Id }).AsList();
        return rows is [var row] ? new Rating(row.Points, row.Deviation, row.Volatility) : puzzle.FirstRating;
    }

    public static void SavePuzzlesRating(this IDbConnection db, string puzzleId, Rating rating) =>
        db.Execute(
            """
            insert into puzzle_ratings (puzzle_id, points, deviation, volatility)
            values (@puzzleId, @Points, @Deviation, @Volatility)
            on conflict (puzzle_id) do update
            set points = excluded.points, deviation = excluded.deviation, volatility = excluded.volatility
            """,
            new
            {
                puzzleId,
                rating.Points,
                rating.Deviation,
                rating.Volatility,
            }
        );

    public static Dictionary<string, double> MovedPuzzleRatings(this IDbConnection db) =>
        db.Query<(string, double)>("select puzzle_id, points from puzzle_ratings").ToDictionary();

    public static void AddDaily(this IDbConnection db, DailyRow daily) =>
        db.Execute(
            """
            insert into daily_puzzles (player_id, day, tries, used_hint) values (@PlayerId, @Day, @Tries, @UsedHint)
            on conflict (player_id, day) do nothing
            """,
            daily
        );

    /// <summary>The latest first. They are read one at a time, so that a caller who has enough can stop.</summary>
    public static IEnumerable<DailyRow> DailiesOf(this IDbConnection db, string playerId) =>
        db.Query<DailyRow>(
            "select * from daily_puzzles where player_id = @playerId order by day desc",
            new { playerId },
            buffered: false
        );

    /// <summary>
    /// Where both have something, the account keeps its own, unless the other attempt is at a later daily puzzle, or has
    /// solved the same one. A rating that never moved is nothing.
    /// </summary>
    public static void MovePuzzleProgress(this IDbConnection db, string fromId, string toId) =>
        db.Execute(
            """
            delete from puzzle_attempts
            where player_id = @toId and exists (
                select 1 from puzzle_attempts a
                where a.player_id = @fromId and a.puzzle_id = puzzle_attempts.puzzle_id
                    and (a.daily_of > coalesce(puzzle_attempts.daily_of, 0)
                      or (a.daily_of = puzzle_attempts.daily_of and a.status = 'solved' and puzzle_attempts.status <> 'solved')));
            update puzzle_attempts set player_id = @toId
            where player_id = @fromId and puzzle_id not in (select puzzle_id from puzzle_attempts where player_id = @toId);
            update daily_puzzles set player_id = @toId
            where player_id = @fromId and day not in (select day from daily_puzzles where player_id = @toId);
            delete from puzzle_players
            where player_id = @toId and rated_at = 0 and exists (select 1 from puzzle_players where player_id = @fromId);
            update puzzle_players set player_id = @toId
            where player_id = @fromId and not exists (select 1 from puzzle_players where player_id = @toId)
            """,
            new { fromId, toId }
        );

    public static void DeletePuzzleProgress(this IDbConnection db, string playerId) =>
        db.Execute(
            """
            delete from puzzle_attempts where player_id = @playerId;
            delete from daily_puzzles where player_id = @playerId;
            delete from puzzle_players where player_id = @playerId
            """,
            new { playerId }
        );

    public static List<string> NamelessPuzzlePlayers(this IDbConnection db, long playedBefore, int count)
    {
        const string sql = """
            select player_id from puzzle_players z
            where played_at < @playedBefore and not exists (select 1 from players p where p.id = z.player_id)
            limit @count
            """;
        return [.. db.Query<string>(sql, new { playedBefore, count })];
    }
}
