using System.Data;
using Dapper;

namespace Games.Features.Optional.Tournaments;

internal sealed record EntrantSeatRow
{
    public required string GameId { get; init; }
    public int Seat { get; init; }
    public required string EntrantId { get; init; }
    public int? Points { get; init; }
    public string Status { get; init; } = "";
}

/// <summary>Where an entrant sits now.</summary>
internal sealed record CurrentSeatRow
{
    public required string Kind { get; init; }
    public required string GameId { get; init; }

    /// <summary>This is not the entrant's own id if they have logged in to an account that had entered too.</summary>
    public required string PlayerId { get; init; }
}

internal static class EntrantQueries
{
    const string SelectEntrants = """
        select e.*, p.name, p.kind, p.banned,
            exists (select 1 from players f where (f.id = p.id or f.became = p.id) and f.former_name is not null) as has_forced_name
        from entrants e join players p on p.id = e.player_id
        """;

    // This is an arena's tie-break. Whoever has not played comes last.
    const string BestFirst = "order by e.points desc, e.wins desc, e.games = 0, e.games, e.number";

    public static List<Entrant> Entrants(this IDbConnection db, string id) =>
        [.. db.Query<Entrant>($"{SelectEntrants} where e.tournament_id = @id {BestFirst}", new { id })];

    /// <summary>Whom an entrant has played, once for each game.</summary>
    public static string[] OpponentIdsOf(this IDbConnection db, string entrantId)
    {
        const string sql = """
            select o.entrant_id from entrant_seats s join entrant_seats o on o.game_id = s.game_id and o.seat <> s.seat
            where s.entrant_id = @entrantId
            """;
        return [.. db.Query<string>(sql, new { entrantId })];
    }

    public static Entrant? FindEntrant(this IDbConnection db, string id) =>
        db.QuerySingleOrDefault<Entrant>($"{SelectEntrants} where e.id = @id", new { id });

    public static Entrant? FindEntrantOf(this IDbConnection db, string tournamentId, string playerId) =>
        db.QuerySingleOrDefault<Entrant>(
            $"{SelectEntrants} where e.tournament_id = @tournamentId and e.player_id = @playerId",
            new { tournamentId, playerId }
        );

    /// <summary>
    /// Those who want a game, the best first. A person must have none in any running tournament, since a heat that stands
    /// still there is about to go on.
    /// </summary>
    public static List<Entrant> UnseatedEntrants(this IDbConnection db, string id)
    {
        const string filter = """
            where e.tournament_id = @id and e.game_id is null and not e.paused and not e.removed and not p.banned
                and (p.kind = 'botaccount' or not exists (
                    select 1 from entrants o join tournaments t on t.id = o.tournament_id
                    where o.player_id = e.player_id and o.game_id is not null and t.status = 'playing'))
            """;
        return [.. db.Query<Entrant>($"{SelectEntrants} {filter} {BestFirst}", new { id })];
    }

    /// <summary>Those who are in a game, the best first.</summary>
    public static List<Entrant> PlayingEntrants(this IDbConnection db, string id, int count) =>
        [
            .. db.Query<Entrant>(
                $"{SelectEntrants} where e.tournament_id = @id and e.game_id is not null {BestFirst} limit @count",
                new { id, count }
            ),
        ];

    public static List<Entrant> RenamedOrRemovedEntrants(this IDbConnection db, string id) =>
        [
            .. db.Query<Entrant>(
                $"{SelectEntrants} where e.tournament_id = @id and (e.alias is not null or e.removed)",
                new { id }
            ),
        ];

    public static (int Count, int NextNumber) CountEntrants(this IDbConnection db, string id) =>
        db.QuerySingle<(int, int)>(
            "select count(*) filter (where not removed), coalesce(max(number) + 1, 0) from entrants where tournament_id = @id",
            new { id }
        );

    public static void AddEntrant(this IDbConnection db, Entrant entrant) =>
        db.Execute(
            """
            insert into entrants (id, tournament_id, number, player_id, free_since)
            values (@Id, @TournamentId, @Number, @PlayerId, @FreeSince)
            """,
            entrant
        );

    public static void UpdateEntrant(this IDbConnection db, Entrant entrant) =>
        db.Execute(
            """
            update entrants set alias = @Alias, paused = @Paused, removed = @Removed, game_id = @GameId, free_since = @FreeSince,
                points = @Points, wins = @Wins, games = @Games, streak = @Streak, results = @Results,
                last_game_id = @LastGameId, last_opponent_id = @LastOpponentId, start_balance = @StartBalance, seed = @Seed
            where id = @Id
            """,
            entrant
        );

    /// <summary>Gives the ids of the games that it changed.</summary>
    public static List<string> SetNameInGames(this IDbConnection db, string entrantId, Seat named)
    {
        const string sql = """
            update seats set alias = @Alias, kept_name = @KeptName
            where (game_id, number) in (select game_id, seat from entrant_seats where entrant_id = @entrantId);
            update games set revision = revision + 1
            where id in (select game_id from entrant_seats where entrant_id = @entrantId)
            """;
        db.Execute(
            sql,
            new
            {
                entrantId,
                named.Alias,
                named.KeptName,
            }
        );
        return
        [
            .. db.Query<string>("select game_id from entrant_seats where entrant_id = @entrantId", new { entrantId }),
        ];
    }

    public static CurrentSeatRow? CurrentSeatOf(this IDbConnection db, string entrantId)
    {
        const string sql = """
            select g.kind, s.game_id, s.player_id
            from entrants e
            join entrant_seats es on es.entrant_id = e.id and es.game_id = e.game_id
            join seats s on s.game_id = es.game_id and s.number = es.seat
            join games g on g.id = s.game_id
            where e.id = @entrantId
            """;
        return db.QuerySingleOrDefault<CurrentSeatRow>(sql, new { entrantId });
    }

    public static void SaveEntrantSeat(this IDbConnection db, EntrantSeatRow seat) =>
        db.Execute(
            """
            insert into entrant_seats (game_id, seat, entrant_id, points) values (@GameId, @Seat, @EntrantId, @Points)
            on conflict (game_id, seat) do update set points = excluded.points
            """,
            seat
        );

    public static List<EntrantSeatRow> EntrantSeatsAt(this IDbConnection db, string gameId) =>
        [.. db.Query<EntrantSeatRow>("select * from entrant_seats where game_id = @gameId", new { gameId })];

    /// <summary>Of the tournament's running games and its latest finished ones, the oldest first.</summary>
    public static List<EntrantSeatRow> EntrantSeatsIn(this IDbConnection db, string id, int finishedGames)
    {
        const string sql = """
            select game_id, seat, entrant_id, points, status from (
                select s.*, g.status, g.created_at,
                    dense_rank() over (partition by g.status order by g.ended_at desc, g.id) as recency
                from entrants e join entrant_seats s on s.entrant_id = e.id join games g on g.id = s.game_id
                where e.tournament_id = @id) ranked
            where status <> 'finished' or recency <= @finishedGames
            order by created_at, game_id, seat
            """;
        return [.. db.Query<EntrantSeatRow>(sql, new { id, finishedGames })];
    }

    public static string? TournamentIdOfGame(this IDbConnection db, string gameId) =>
        db.ExecuteScalar<string>(
            "select e.tournament_id from entrant_seats s join entrants e on e.id = s.entrant_id where s.game_id = @gameId",
            new { gameId }
        );
}
