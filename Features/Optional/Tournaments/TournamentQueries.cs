using System.Data;
using Dapper;
using Games.Turns;

namespace Games.Features.Optional.Tournaments;

internal static class TournamentQueries
{
    const string SelectTournaments = """
        select t.id, t.kind, t.status, t.organiser_id, t.listed, t.minutes, t.clock, t.rated, t.choices,
            t.takes_bots, t.format, t.rounds, t.closed_round, t.created_at,
            case when o.banned then 'A tournament' else t.name end as name,
            case when not o.banned then o.name end as organiser_name,
            t.ends_at + coalesce((select total_ms from outages order by back_at desc limit 1), 0) as ends_at
        from tournaments t left join players o on o.id = t.organiser_id
        """;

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

    /// <summary>Every organiser's newest comes before anyone's second, so that one cannot fill the list.</summary>
    public static List<Tournament> ListedTournaments(this IDbConnection db, int count)
    {
        const string filter = """
            where t.status in ('waiting', 'playing') and t.listed and not o.banned
            order by row_number() over (partition by t.organiser_id order by t.created_at desc), t.created_at desc
            limit @count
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
            where e.player_id = @playerId and not e.removed and e.games > 0 and t.status = 'finished'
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
                id, name, kind, status, organiser_id, request_id, listed, minutes, clock, rated, choices,
                takes_bots, format, rounds, created_at)
            values (
                @Id, @Name, @Kind, 'waiting', @OrganiserId, @RequestId, @Listed, @Minutes, @Clock, @Rated,
                @Choices, @TakesBots, @formatWord, @Rounds, @CreatedAt)
            """;
        var values = new DynamicParameters(tournament);
        values.Add("formatWord", tournament.Format.Word());
        db.Execute(sql, values);
    }

    public static void StartTournament(this IDbConnection db, string id, long? endsAt) =>
        db.Execute(
            "update tournaments set status = 'playing', ends_at = @endsAt where id = @id",
            new { id, endsAt = endsAt - db.TotalDowntime() }
        );

    public static void CloseRound(this IDbConnection db, string id, int round) =>
        db.Execute("update tournaments set closed_round = @round where id = @id", new { id, round });

    public static void SetOrganiser(this IDbConnection db, string id, string playerId) =>
        db.Execute(
            "update tournaments set organiser_id = @playerId, request_id = null where id = @id",
            new { id, playerId }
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

    /// <summary>Where the account has entered too, the guest's results stay apart and play no more.</summary>
    public static void MoveTournaments(this IDbConnection db, string guestId, string accountId) =>
        db.Execute(
            """
            update tournaments set organiser_id = @accountId, request_id = null where organiser_id = @guestId;
            update entrants set player_id = @accountId, kept_name = null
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
            where player_id = @playerId and seed is null
            and not exists (select 1 from pairing_seats s where s.entrant_id = entrants.id)
            and not exists (select 1 from entrant_seats s where s.entrant_id = entrants.id);
            update entrants set paused = true, alias = null, kept_name = null where player_id = @playerId;
            update seats set alias = null, kept_name = null where player_id = @playerId;
            update tournaments set status = 'finished' where organiser_id = @playerId and status = 'waiting'
            """,
            new { playerId }
        );

    public static void KeepNameInFinishedTournaments(this IDbConnection db, string guestId) =>
        db.Execute(
            """
            update entrants set kept_name = (select name from players where id = @guestId)
            where player_id = @guestId and kept_name is null
                and exists (select 1 from tournaments t where t.id = entrants.tournament_id and t.status = 'finished');
            update entrants set kept_name = null
            where player_id = @guestId
                and exists (select 1 from tournaments t where t.id = entrants.tournament_id and t.status <> 'finished')
            """,
            new { guestId }
        );
}
