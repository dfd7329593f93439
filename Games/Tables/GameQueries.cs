using System.Data;
using Dapper;

namespace Games.Tables;

/// <summary>What every kind of game stores: one row in <c>games</c>, and its seats.</summary>
internal static class GameQueries
{
    public static GameRow? FindGame(this IDbConnection db, string id) =>
        db.Games("where g.id = @id", new { id }).SingleOrDefault();

    /// <summary>Makes every cached copy of a player's games out of date.</summary>
    public static void TouchGamesOf(this IDbConnection db, string playerId) =>
        db.Execute(
            """
            update games set revision = revision + 1
            where id in (select game_id from seats where player_id = @playerId)
            """,
            new { playerId }
        );

    public static GameRow LatestGame(this IDbConnection db, string seriesId)
    {
        const string filter =
            "where g.series_id = @seriesId and not exists (select 1 from games n where n.previous_id = g.id)";
        return db.Games(filter, new { seriesId }).Single();
    }

    /// <summary>
    /// The seats of listed games, the newest game first. They are read one at a time, so that a caller who has enough
    /// can stop.
    /// </summary>
    public static IEnumerable<ListedSeatRow> ListedSeats(this IDbConnection db, string kind, string status)
    {
        const string sql = """
            select s.game_id, s.player_id, g.host_id, g.changed_at,
                   g.capacity - (select count(*) from seats t where t.game_id = g.id) as free_seats
            from games g join seats s on s.game_id = g.id
            where g.listed and g.kind = @kind and g.status = @status and not exists (
                select 1 from seats t join players p on p.id = t.player_id where t.game_id = g.id and p.banned)
            order by g.created_at desc
            """;
        return db.Query<ListedSeatRow>(sql, new { kind, status }, buffered: false);
    }

    /// <summary>A player's running score in a series, though they may have sat some games out.</summary>
    public static int WinsInSeries(this IDbConnection db, string seriesId, string playerId) =>
        db.ExecuteScalar<int>(
            """
            select coalesce(max(s.wins), 0) from games g join seats s on s.game_id = g.id
            where g.series_id = @seriesId and s.player_id = @playerId
            """,
            new { seriesId, playerId }
        );

    /// <summary>Of the games that a player is seated in or invited to, those that wait for their start.</summary>
    public static List<string> WaitingGameIdsOf(this IDbConnection db, string playerId, string kind)
    {
        const string sql = """
            select g.id from seats s join games g on g.id = s.game_id
            where s.player_id = @playerId and s.ended_at is null and g.kind = @kind and g.status = 'waiting'
            """;
        return [.. db.Query<string>(sql, new { playerId, kind })];
    }

    /// <summary>The unfinished games in which a player sits, from their countdown on. A bot's account has none.</summary>
    public static List<BegunGameRow> BegunGamesOfPerson(this IDbConnection db, string playerId)
    {
        const string sql = """
            select g.id, g.kind, g.clock, g.changed_at
            from seats s join games g on g.id = s.game_id join players p on p.id = s.player_id
            where s.player_id = @playerId and s.ended_at is null and g.status <> 'waiting' and p.kind <> 'botaccount'
            """;
        return [.. db.Query<BegunGameRow>(sql, new { playerId })];
    }

    /// <summary>The latest first. Where there are too many, invitations are left out before the player's own games.</summary>
    public static List<GameRow> UnfinishedGamesOf(this IDbConnection db, string playerId, int count)
    {
        const string filter = """
            join seats s on s.game_id = g.id
            where s.player_id = @playerId and s.ended_at is null
            order by s.invited, g.changed_at desc limit @count
            """;
        return [.. db.Games(filter, new { playerId, count }).OrderByDescending(game => game.ChangedAt)];
    }

    public static bool HasUnfinishedGameBesides(this IDbConnection db, string playerId, string gameId) =>
        db.ExecuteScalar<bool>(
            "select exists (select 1 from seats where player_id = @playerId and ended_at is null and game_id <> @gameId)",
            new { playerId, gameId }
        );

    /// <summary>The latest first.</summary>
    public static List<GameRow> FinishedGamesOf(
        this IDbConnection db,
        string playerId,
        int count,
        int skip = 0,
        bool withHidden = false
    ) =>
        db.Games(
            """
            join seats s on s.game_id = g.id
            where s.player_id = @playerId and s.ended_at is not null and (@withHidden or not s.hidden)
            order by s.ended_at desc limit @count offset @skip
            """,
            new
            {
                playerId,
                count,
                skip,
                withHidden,
            }
        );

    public static List<string> GameIdsOf(this IDbConnection db, string playerId) =>
        [.. db.Query<string>("select game_id from seats where player_id = @playerId", new { playerId })];

    /// <summary>Invitations do not count, since they are not the player's doing.</summary>
    public static int CountUnfinishedGames(this IDbConnection db, string playerId) =>
        db.ExecuteScalar<int>(
            "select count(*) from seats where player_id = @playerId and ended_at is null and not invited",
            new { playerId }
        );

    public static string? GameMadeBy(this IDbConnection db, string hostId, string requestId) =>
        db.ExecuteScalar<string>(
            "select id from games where host_id = @hostId and request_id = @requestId",
            new { hostId, requestId }
        );

    public static void AddGame(this IDbConnection db, GameRow game) =>
        db.Execute(
            """
            insert into games (
                id, kind, status, listed, clock, rated, capacity, host_id, request_id,
                series_id, previous_id, turn, revision, created_at, changed_at, choices, seeking, quick_match,
                allows_takebacks, allows_abort, allows_rematch, allows_analysis, fixed_seats)
            values (
                @Id, @Kind, @Status, @Listed, @Clock, @Rated, @Capacity, @HostId, @RequestId,
                @SeriesId, @PreviousId, @Turn, @Revision, @ChangedAt, @ChangedAt, @Choices, @Seeking, @QuickMatch,
                @AllowsTakebacks, @AllowsAbort, @AllowsRematch, @AllowsAnalysis, @FixedSeats)
            """,
            game
        );

    /// <summary>False when another change got there first.</summary>
    public static bool UpdateGame(this IDbConnection db, GameRow game)
    {
        const string sql = """
            update games
            set status = @Status, host_id = @HostId, turn = @Turn, winner = @Winner, aborted = @Aborted,
                rated = @Rated,
                revision = @Revision, changed_at = @ChangedAt, ended_at = coalesce(ended_at, @EndedAt), seeking = @Seeking, quick_match = @QuickMatch
            where id = @Id and revision = @Revision - 1
            """;
        return db.Execute(sql, game) == 1;
    }

    /// <summary>
    /// False when another change got there first. The first game of a series takes the series' chat with it.
    /// </summary>
    public static bool DeleteGame(this IDbConnection db, string id, long revision)
    {
        var deleted = db.Execute("delete from games where id = @id and revision = @revision", new { id, revision });
        if (deleted == 0)
        {
            return false;
        }

        db.Execute("delete from chat_messages where room in ('players.' || @id, 'spectators.' || @id)", new { id });
        return true;
    }

    public static void SaveSeats(this IDbConnection db, GameRow game)
    {
        db.Execute("delete from seats where game_id = @Id", new { game.Id });
        db.Execute(
            """
            insert into seats (
              game_id, number, player_id, invited, hidden, declined, wins, alias, kept_name,
              place, mark, match_request_id, ended_at)
            values (
                @GameId, @Number, @PlayerId, @Invited, @Hidden, @Declined, @Wins, @Alias, @KeptName,
                @Place, @Mark, @MatchRequestId,
                (select ended_at from games where id = @GameId))
            """,
            game.Seats
        );
    }

    static List<GameRow> Games(this IDbConnection db, string filter, object values)
    {
        const string selectGames =
            "select g.*, (select n.id from games n where n.previous_id = g.id) as next_id from games g";
        const string selectSeats = """
            select s.*, p.name, p.kind, p.banned
            from seats s join players p on p.id = s.player_id where s.game_id = @Id order by p.created_at, p.id
            """;
        var games = db.Query<GameRow>($"{selectGames} {filter}", values).AsList();
        foreach (var game in games)
        {
            game.Seats.AddRange(db.Query<SeatRow>(selectSeats, new { game.Id }));
        }

        return games;
    }
}
