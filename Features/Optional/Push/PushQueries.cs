using System.Data;
using Dapper;

namespace Games.Features.Optional.Push;

internal sealed class SubscriptionRow
{
    public required string Endpoint { get; init; }
    public required string PlayerId { get; init; }
    public required string SessionId { get; init; }
    public required string P256dh { get; init; }
    public required string Auth { get; init; }
    public required string Site { get; init; }
    public required string Language { get; init; }
    public long CreatedAt { get; init; }

    /// <summary>How often in a row its service could not take a push.</summary>
    public int Failures { get; init; }
    public long WaitUntil { get; init; }
}

internal sealed record VapidKeys(string PublicKey, string PrivateKey);

internal static class PushQueries
{
    const string IsLive = """
        exists (select 1 from sessions s join players p on p.id = s.player_id
            where s.id = push_subscriptions.session_id and s.player_id = push_subscriptions.player_id and not p.banned)
        """;

    /// <summary>Stores these keys unless the site has some already, and gives the site's.</summary>
    public static VapidKeys KeepFirstVapidKeys(this IDbConnection db, VapidKeys keys)
    {
        db.Execute(
            "insert into push_keys (id, public_key, private_key) values (1, @PublicKey, @PrivateKey) on conflict (id) do nothing",
            keys
        );
        return db.QuerySingle<VapidKeys>("select public_key as PublicKey, private_key as PrivateKey from push_keys");
    }

    public static List<SubscriptionRow> SubscriptionsOf(this IDbConnection db, string playerId) =>
        [
            .. db.Query<SubscriptionRow>(
                $"select * from push_subscriptions where player_id = @playerId and {IsLive}",
                new { playerId }
            ),
        ];

    public static List<string> SubscribersInUnfinishedGames(this IDbConnection db)
    {
        const string sql = """
            select distinct player_id from push_subscriptions p
            where exists (select 1 from seats s where s.player_id = p.player_id and s.ended_at is null)
            """;
        return [.. db.Query<string>(sql)];
    }

    /// <summary>A browser that someone else had subscribed with is this player's from now on.</summary>
    public static void SaveSubscription(this IDbConnection db, SubscriptionRow subscription) =>
        db.Execute(
            """
            insert into push_subscriptions (endpoint, player_id, session_id, p256dh, auth, site, language, created_at)
            values (@Endpoint, @PlayerId, @SessionId, @P256dh, @Auth, @Site, @Language, @CreatedAt)
            on conflict (endpoint) do update set player_id = @PlayerId, session_id = @SessionId, p256dh = @P256dh,
                auth = @Auth, site = @Site, language = @Language, created_at = @CreatedAt
            """,
            subscription
        );

    /// <summary>Keeps the player's newest ones, beside the one that is named.</summary>
    public static void DeleteOlderSubscriptions(this IDbConnection db, string playerId, string endpoint, int kept) =>
        db.Execute(
            $"""
            delete from push_subscriptions where player_id = @playerId and endpoint <> @endpoint and endpoint not in (
                select endpoint from push_subscriptions where player_id = @playerId and endpoint <> @endpoint and {IsLive}
                order by created_at desc limit @kept)
            """,
            new
            {
                playerId,
                endpoint,
                kept,
            }
        );

    public static void DeleteSubscription(this IDbConnection db, string playerId, string endpoint) =>
        db.Execute(
            "delete from push_subscriptions where endpoint = @endpoint and player_id = @playerId",
            new { playerId, endpoint }
        );

    public static void DeleteSubscriptionsOf(this IDbConnection db, string playerId) =>
        db.Execute("delete from push_subscriptions where player_id = @playerId", new { playerId });

    public static void DeleteEndedSubscriptions(this IDbConnection db) =>
        db.Execute($"delete from push_subscriptions where not {IsLive}");

    /// <summary>Makes the subscriptions of all the visitor's browsers count for this session.</summary>
    public static void GatherSubscriptionsIn(this IDbConnection db, Visitor visitor) =>
        db.Execute(
            $"update push_subscriptions set session_id = @SessionId where player_id = @Id and {IsLive}",
            new { visitor.Id, visitor.SessionId }
        );

    public static void MoveSubscriptions(this IDbConnection db, Visitor from, Visitor to) =>
        db.Execute(
            "update push_subscriptions set player_id = @Id, session_id = @SessionId where session_id = @before",
            new
            {
                to.Id,
                to.SessionId,
                before = from.SessionId,
            }
        );

    public static void SetBackOff(this IDbConnection db, string endpoint, int failures, long waitUntil) =>
        db.Execute(
            "update push_subscriptions set failures = @failures, wait_until = @waitUntil where endpoint = @endpoint",
            new
            {
                endpoint,
                failures,
                waitUntil,
            }
        );

    public static List<string> PushedNoticeIds(this IDbConnection db, string endpoint) =>
        [.. db.Query<string>("select notice_id from pushed_notices where endpoint = @endpoint", new { endpoint })];

    /// <summary>False if another node has claimed it, or the subscription has ended.</summary>
    public static bool ClaimNotice(this IDbConnection db, string endpoint, string noticeId, long now) =>
        db.Execute(
            $"""
            insert into pushed_notices (endpoint, notice_id, pushed_at)
            select endpoint, @noticeId, @now from push_subscriptions where endpoint = @endpoint and {IsLive}
            on conflict (endpoint, notice_id) do nothing
            """,
            new
            {
                endpoint,
                noticeId,
                now,
            }
        ) == 1;

    public static void ForgetNotice(
        this IDbConnection db,
        string endpoint,
        string noticeId,
        long pushedBefore = long.MaxValue
    ) =>
        db.Execute(
            "delete from pushed_notices where endpoint = @endpoint and notice_id = @noticeId and pushed_at < @pushedBefore",
            new
            {
                endpoint,
                noticeId,
                pushedBefore,
            }
        );
}
