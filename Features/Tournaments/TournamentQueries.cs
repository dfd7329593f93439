using System.Data;
using Dapper;
using Games.Db;

namespace Games.Features.Tournaments;

internal sealed record EntrantSeatRow
{
    public required string GameId { get; init; }
    public int Seat { get; init; }
    public required string EntrantId { get; init; }
    public int? Points { get; init; }
    public string Status { get; init; } = "";
}

internal static class TournamentQueries
{
    const string SelectTournaments = """
        select t.id, t.kind, t.status, t.organiser_id, t.listed, t.minutes, t.clock, t.rated, t.grid, t.speed,
            t.balanced, t.takes_bots, t.created_at,
            case when o.banned then 'A tournament' else t.name end as name,
            case when not o.banned then o.name end as organiser_name,
            t.ends_at + coalesce((select total_ms from outages order by back_at desc limit 1), 0) as ends_at
        from tournaments t left join players o on o.id = t.organiser_id
        """;

    const string SelectEntrants =
        "select e.*, p.name, p.kind, p.banned from entrants e join players p on p.id = e.player_id";

    // This is the tie-break.
    const string BestFirst = "order by e.points desc, e.wins desc, e.games, e.number";

    public static Tournament? FindTournament(this IDbConnection db, string id) =>
        db.QuerySingleOrDefault<Tournament>($"{SelectTournaments} where t.id = @id", new { id });

    public static Tournament? TournamentOfRunningGame(this IDbConnection db, string playerId, string gameId)
    {
        const string filter =
            "join entrants e on e.tournament_id = t.id where e.player_id = @playerId and e.game_id = @gameId";
        return db.QuerySingleOrDefault<Tournament>($"{SelectTournaments} {filter}", new { playerId, gameId });
    }

    public static List<Tournament> RunningTournaments(this IDbConnection db) =>
        [.. db.Query<Tournament>($"{SelectTournaments} where t.status = 'playing'")];

    public static List<Tournament> ListedTournaments(this IDbConnection db, int count)
    {
        const string filter = """
            where t.status in ('waiting', 'playing') and t.listed and not o.banned
            order by t.created_at desc limit @count
            """;
        return [.. db.Query<Tournament>($"{SelectTournaments} {filter}", new { count })];
    }

    /// <summary>Those that a player has organised or entered, the newest first.</summary>
    public static List<Tournament> TournamentsOf(this IDbConnection db, string playerId, int count)
    {
        const string filter = """
            where t.id in (
                select id from tournaments where organiser_id = @playerId
                union select tournament_id from entrants where player_id = @playerId and not removed)
            order by t.created_at desc limit @count
            """;
        return [.. db.Query<Tournament>($"{SelectTournaments} {filter}", new { playerId, count })];
    }

    public static List<Tournament> FinishedTournamentsEnteredBy(this IDbConnection db, string playerId, int count)
    {
        const string filter = """
            join entrants e on e.tournament_id = t.id
            where e.player_id = @playerId and not e.removed and t.status = 'finished'
            order by t.created_at desc limit @count
            """;
        return [.. db.Query<Tournament>($"{SelectTournaments} {filter}", new { playerId, count })];
    }

    public static string? TournamentMadeBy(this IDbConnection db, string organiserId, string? requestId) =>
        db.ExecuteScalar<string>(
            "select id from tournaments where organiser_id = @organiserId and request_id = @requestId",
            new { organiserId, requestId }
        );

    public static int CountUnfinishedTournaments(this IDbConnection db, string organiserId) =>
        db.ExecuteScalar<int>(
            "select count(*) from tournaments where organiser_id = @organiserId and status <> 'finished'",
            new { organiserId }
        );

    public static void AddTournament(this IDbConnection db, Tournament tournament)
    {
        const string sql = """
            insert into tournaments (
                id, name, kind, status, organiser_id, request_id, listed, minutes, clock, rated, grid, speed,
                balanced, takes_bots, created_at)
            values (
                @Id, @Name, @Kind, 'waiting', @OrganiserId, @RequestId, @Listed, @Minutes, @Clock, @Rated,
                @gridWord, @speedWord, @Balanced, @TakesBots, @CreatedAt)
            """;
        var values = new DynamicParameters(tournament);
        values.AddDynamicParams(new { gridWord = tournament.Grid.Word(), speedWord = tournament.Speed.Word() });
        db.Execute(sql, values);
    }

    public static void StartTournament(this IDbConnection db, string id, long endsAt) =>
        db.Execute(
            "update tournaments set status = 'playing', ends_at = @endsAt where id = @id",
            new { id, endsAt = endsAt - db.TotalDowntime() }
        );

    public static void FinishTournament(this IDbConnection db, string id) =>
        db.Execute("update tournaments set status = 'finished' where id = @id", new { id });

    public static void DeleteTournamentsNeverStarted(this IDbConnection db, long before) =>
        db.Execute(
            """
            delete from chat_messages
            where room in (select 'everyone.' || id from tournaments where status = 'waiting' and created_at < @before);
            delete from tournaments where status = 'waiting' and created_at < @before
            """,
            new { before }
        );

    public static Standings? FindStandings(this IDbConnection db, string id)
    {
        if (db.FindTournament(id) is not { } tournament)
        {
            return null;
        }
        var entrants = db.Query<Entrant>($"{SelectEntrants} where e.tournament_id = @id {BestFirst}", new { id });
        return new Standings(tournament, [.. entrants]);
    }

    public static Entrant? FindEntrant(this IDbConnection db, string id) =>
        db.QuerySingleOrDefault<Entrant>($"{SelectEntrants} where e.id = @id", new { id });

    public static Entrant? FindEntrantOf(this IDbConnection db, string tournamentId, string playerId) =>
        db.QuerySingleOrDefault<Entrant>(
            $"{SelectEntrants} where e.tournament_id = @tournamentId and e.player_id = @playerId",
            new { tournamentId, playerId }
        );

    /// <summary>Those who want a game and are in none, in this tournament or another. The best come first.</summary>
    public static List<Entrant> FreeEntrants(this IDbConnection db, string id)
    {
        const string filter = """
            where e.tournament_id = @id and e.game_id is null and not e.paused and not e.removed and not p.banned
                and not exists (select 1 from entrants o where o.player_id = e.player_id and o.game_id is not null)
            """;
        return [.. db.Query<Entrant>($"{SelectEntrants} {filter} {BestFirst}", new { id })];
    }

    public static bool IsInTournamentGame(this IDbConnection db, string playerId) =>
        db.ExecuteScalar<bool>(
            "select exists (select 1 from entrants where player_id = @playerId and game_id is not null)",
            new { playerId }
        );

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
                last_game_id = @LastGameId, last_opponent_id = @LastOpponentId, start_balance = @StartBalance
            where id = @Id
            """,
            entrant
        );

    /// <summary>Gives the ids of the games that it changed.</summary>
    public static List<string> SetAliasInGames(this IDbConnection db, string entrantId, string alias)
    {
        const string sql = """
            update seats set alias = @alias
            where (game_id, number) in (select game_id, seat from entrant_seats where entrant_id = @entrantId);
            update games set revision = revision + 1
            where id in (select game_id from entrant_seats where entrant_id = @entrantId)
            """;
        db.Execute(sql, new { entrantId, alias });
        return
        [
            .. db.Query<string>("select game_id from entrant_seats where entrant_id = @entrantId", new { entrantId }),
        ];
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

    /// <summary>Of all the tournament's games, the oldest first.</summary>
    public static List<EntrantSeatRow> EntrantSeatsIn(this IDbConnection db, string id)
    {
        const string sql = """
            select s.*, g.status from entrants e
            join entrant_seats s on s.entrant_id = e.id join games g on g.id = s.game_id
            where e.tournament_id = @id order by g.created_at, g.id, s.seat
            """;
        return [.. db.Query<EntrantSeatRow>(sql, new { id })];
    }

    /// <summary>Where the account has entered too, the guest's results stay apart and play no more.</summary>
    public static void MoveTournaments(this IDbConnection db, string guestId, string accountId) =>
        db.Execute(
            """
            update tournaments set organiser_id = @accountId, request_id = null where organiser_id = @guestId;
            update entrants set player_id = @accountId
            where player_id = @guestId and not exists (
                select 1 from entrants a where a.tournament_id = entrants.tournament_id and a.player_id = @accountId);
            update entrants set paused = true where player_id = @guestId
            """,
            new { guestId, accountId }
        );

    /// <summary>
    /// Results stay, as the games do, but without any name. Nobody is left to start what they organised.
    /// </summary>
    public static void LeaveAllTournaments(this IDbConnection db, string playerId) =>
        db.Execute(
            """
            delete from entrants
            where player_id = @playerId and not exists (select 1 from entrant_seats s where s.entrant_id = entrants.id);
            update entrants set paused = true, alias = null where player_id = @playerId;
            update seats set alias = null where player_id = @playerId and alias is not null;
            update tournaments set status = 'finished' where organiser_id = @playerId and status = 'waiting'
            """,
            new { playerId }
        );
}
