using System.Data;
using Dapper;

namespace Games.Features.Optional.Challenges;

internal sealed class ChallengeRow
{
    public required string FromId { get; init; }
    public PlayerKind Kind { get; init; }
    public long MadeAt { get; init; }

    /// <summary>Its seat is still kept.</summary>
    public bool IsOpen { get; init; }
}

internal static class ChallengeQueries
{
    public static bool TakesChallenges(this IDbConnection db, string playerId) =>
        db.ExecuteScalar<bool>("select takes_challenges from accounts where player_id = @playerId", new { playerId });

    public static void SetTakesChallenges(this IDbConnection db, string playerId, bool takes) =>
        db.Execute(
            "update accounts set takes_challenges = @takes where player_id = @playerId",
            new { playerId, takes }
        );

    public static List<ChallengeRow> ChallengesTo(this IDbConnection db, string toId)
    {
        const string sql = """
            select c.from_id, p.kind, c.made_at,
                exists (select 1 from seats s where s.game_id = c.game_id and s.player_id = c.to_id and s.invited) as is_open
            from challenges c join players p on p.id = c.from_id where c.to_id = @toId
            """;
        return [.. db.Query<ChallengeRow>(sql, new { toId })];
    }

    /// <summary>It also forgets this player's challenges that are over, and were made before <paramref name="since"/>.</summary>
    public static void AddChallenge(
        this IDbConnection db,
        string gameId,
        string fromId,
        string toId,
        long now,
        long since
    ) =>
        db.Execute(
            """
            delete from challenges
            where to_id = @toId and made_at < @since and not exists (
                select 1 from seats s where s.game_id = challenges.game_id and s.player_id = @toId and s.invited);
            insert into challenges (game_id, from_id, to_id, made_at) values (@gameId, @fromId, @toId, @now)
            on conflict (game_id, to_id, made_at) do nothing
            """,
            new
            {
                gameId,
                fromId,
                toId,
                now,
                since,
            }
        );

    public static void DeleteAcceptedChallenges(this IDbConnection db, string gameId) =>
        db.Execute(
            """
            delete from challenges
            where game_id = @gameId and to_id in (select player_id from seats where game_id = @gameId)
            """,
            new { gameId }
        );

    public static void MoveChallenges(this IDbConnection db, string guestId, string accountId) =>
        db.Execute("update challenges set from_id = @accountId where from_id = @guestId", new { guestId, accountId });

    public static void DeleteChallengesOf(this IDbConnection db, string playerId) =>
        db.Execute("delete from challenges where from_id = @playerId or to_id = @playerId", new { playerId });
}
