using System.Data;
using Dapper;

namespace Games.Features.Optional.Moderation;

internal enum ModerationAction
{
    Delete,
    Rename,
    Ban,
    Unban,
    Dismiss,
}

/// <summary>What is reported or acted on: a player's name, or one message of theirs.</summary>
/// <param name="Room">Empty for the name.</param>
internal sealed record Target(string PlayerId, string Room = "", long Number = 0)
{
    public string Query => Room == "" ? "" : $"?room={Uri.EscapeDataString(Room)}&number={Number}";
}

/// <summary>All reports of one target.</summary>
internal sealed class ReportRow
{
    public required string PlayerId { get; init; }
    public required string Room { get; init; }
    public long Number { get; init; }
    public required string Name { get; init; }
    public required string Text { get; init; }
    public int Reports { get; init; }

    public Target Target => new(PlayerId, Room, Number);
}

internal sealed class LogRow
{
    public required string ModeratorName { get; init; }
    public ModerationAction Action { get; init; }
    public required string PlayerId { get; init; }
    public required string Name { get; init; }
    public required string Text { get; init; }
    public long DoneAt { get; init; }
}

internal static class ModerationQueries
{
    public static bool IsModerator(this IDbConnection db, string playerId) =>
        db.ExecuteScalar<bool>(
            "select exists (select 1 from moderators where player_id = @playerId)",
            new { playerId }
        );

    public static void SetModerator(this IDbConnection db, string playerId, bool isModerator)
    {
        db.Execute("delete from moderators where player_id = @playerId", new { playerId });
        if (isModerator)
        {
            db.Execute("insert into moderators (player_id) values (@playerId)", new { playerId });
        }
    }

    /// <summary>A result may still name a guest that the account once was, so those are renamed too.</summary>
    public static void ForceName(this IDbConnection db, string id, string name, long now) =>
        db.Execute(
            """
            update players set former_name = coalesce(former_name, name), name = @name, renamed_at = @now
            where id = @id or became = @id
            """,
            new
            {
                id,
                name,
                now,
            }
        );

    public static void AddReport(this IDbConnection db, Target target, string reporterId, string text, long now) =>
        db.Execute(
            """
            insert into reports (player_id, room, number, reporter_id, text, reported_at)
            values (@PlayerId, @Room, @Number, @reporterId, @text, @now)
            on conflict (player_id, room, number, reporter_id) do nothing
            """,
            new
            {
                target.PlayerId,
                target.Room,
                target.Number,
                reporterId,
                text,
                now,
            }
        );

    /// <summary>
    /// The most reported come first. Among equals every reporter's oldest comes before anyone's second, so that one
    /// reporter cannot bury the others.
    /// </summary>
    public static List<ReportRow> Reports(this IDbConnection db, int count)
    {
        const string sql = """
            select r.player_id, r.room, r.number, p.name, max(r.text) as text, count(*) as reports
            from (
                select *, row_number() over (partition by reporter_id order by reported_at) as turn from reports
                where not exists (select 1 from players b where b.id = reports.reporter_id and b.banned)) r
            join players p on p.id = r.player_id
            group by r.player_id, r.room, r.number, p.name
            order by count(*) desc, min(r.turn), min(r.reported_at) limit @count
            """;
        return [.. db.Query<ReportRow>(sql, new { count })];
    }

    public static List<PlayerRow> BannedPlayers(this IDbConnection db, int count) =>
        [
            .. db.Query<PlayerRow>(
                "select * from players where banned and became is null order by created_at desc limit @count",
                new { count }
            ),
        ];

    public static void CloseReports(this IDbConnection db, Target target) =>
        db.Execute("delete from reports where player_id = @PlayerId and room = @Room and number = @Number", target);

    /// <summary>Those of the player, and those by them.</summary>
    public static void CloseAllReportsOf(this IDbConnection db, string playerId) =>
        db.Execute("delete from reports where player_id = @playerId or reporter_id = @playerId", new { playerId });

    public static void AddToLog(
        this IDbConnection db,
        string moderatorId,
        ModerationAction action,
        string playerId,
        string text,
        long now
    ) =>
        db.Execute(
            """
            insert into moderation_log (id, moderator_id, action, player_id, text, done_at)
            values (@id, @moderatorId, @action, @playerId, @text, @now)
            """,
            new
            {
                id = Values.NewId(),
                moderatorId,
                action = action.Word(),
                playerId,
                text,
                now,
            }
        );

    /// <summary>The newest first. Someone who is gone has an empty name.</summary>
    public static List<LogRow> Log(this IDbConnection db, int count)
    {
        const string sql = """
            select coalesce(m.name, '') as moderator_name, l.action, l.player_id, coalesce(p.name, '') as name, l.text, l.done_at
            from moderation_log l left join players m on m.id = l.moderator_id left join players p on p.id = l.player_id
            order by l.done_at desc limit @count
            """;
        return [.. db.Query<LogRow>(sql, new { count })];
    }

    public static void MoveModerationRecords(this IDbConnection db, string guestId, string accountId) =>
        db.Execute(
            """
            insert into reports (player_id, room, number, reporter_id, text, reported_at)
            select @accountId, room, number, reporter_id, text, reported_at from reports where player_id = @guestId
            on conflict (player_id, room, number, reporter_id) do nothing;
            delete from reports where player_id = @guestId;
            insert into reports (player_id, room, number, reporter_id, text, reported_at)
            select player_id, room, number, @accountId, text, reported_at from reports where reporter_id = @guestId
            on conflict (player_id, room, number, reporter_id) do nothing;
            delete from reports where reporter_id = @guestId;
            update moderation_log set player_id = @accountId where player_id = @guestId
            """,
            new { guestId, accountId }
        );

    /// <summary>The log keeps what was done, without their words or names.</summary>
    public static void DeleteModerationRecords(this IDbConnection db, string playerId) =>
        db.Execute(
            """
            delete from moderators where player_id = @playerId;
            delete from reports where player_id = @playerId or reporter_id = @playerId;
            update moderation_log set text = '' where player_id = @playerId
            """,
            new { playerId }
        );
}
