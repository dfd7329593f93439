using System.Data;
using Dapper;

namespace Games.Chat;

internal sealed record MessageRow(long Number, string AuthorId, string Text, long SentAt);

internal sealed record DeletedMessageRow(string Room, long Number, long SentAt);

internal static class ChatQueries
{
    const string SelectDeleted = "select room, number, sent_at as SentAt from deleted_messages";
    const string Select = """
        select number, author_id as AuthorId, text, sent_at as SentAt
        from chat_messages
        where room = @room and sent_at > @since
        """;

    /// <summary>
    /// Gives the message the room's next number, unless its author has sent this <paramref name="chatId"/> before.
    /// </summary>
    public static void AddMessage(this IDbConnection db, string room, MessageRow message, string? chatId) =>
        db.Execute(
            """
            insert into chat_messages (room, number, author_id, text, chat_id, sent_at)
            select @room, coalesce(max(number), 0) + 1, @AuthorId, @Text, @chatId, @SentAt
            from chat_messages where room = @room
            on conflict (author_id, room, chat_id) do nothing
            """,
            new
            {
                room,
                message.AuthorId,
                message.Text,
                message.SentAt,
                chatId,
            }
        );

    /// <summary>The newest message stays however old it is, because the next is numbered from it.</summary>
    public static void TrimMessages(this IDbConnection db, string room, int keep, long since) =>
        db.Execute(
            """
            delete from chat_messages
            where room = @room and number <=
                (select max(number) from chat_messages where room = @room)
                - case when sent_at <= @since then 1 else @keep end
            """,
            new
            {
                room,
                keep,
                since,
            }
        );

    /// <summary>
    /// Who an author is now: a guest may have become an account. Null for one who is banned, deleted or swept.
    /// </summary>
    public static Player? FindAuthor(this IDbConnection db, string id) =>
        db.QuerySingleOrDefault<Player>(
            """
            select p.id, p.name, p.kind
            from players a join players p on p.id = coalesce(a.became, a.id)
            where a.id = @id and not p.banned and p.kind <> 'deleted'
            """,
            new { id }
        );

    /// <summary>The latest guests who have registered as this account, or logged in to it.</summary>
    public static List<string> GuestIdsOf(this IDbConnection db, string accountId)
    {
        const string sql = "select id from players where became = @accountId order by created_at desc limit 10";
        return [.. db.Query<string>(sql, new { accountId })];
    }

    /// <summary>The rows stay without their text, because a room's next message is numbered from its last.</summary>
    public static void EraseMessagesBy(this IDbConnection db, string authorId) =>
        db.Execute("update chat_messages set text = '' where author_id = @authorId", new { authorId });

    public static void MarkDeleted(this IDbConnection db, DeletedMessageRow message, long now) =>
        db.Execute(
            """
            insert into deleted_messages (room, number, sent_at, deleted_at) values (@Room, @Number, @SentAt, @now)
            on conflict (room, number, sent_at) do nothing
            """,
            new
            {
                message.Room,
                message.Number,
                message.SentAt,
                now,
            }
        );

    public static HashSet<DeletedMessageRow> DeletedBetween(
        this IDbConnection db,
        string room,
        long first,
        long last
    ) =>
        [
            .. db.Query<DeletedMessageRow>(
                $"{SelectDeleted} where room = @room and number between @first and @last",
                new
                {
                    room,
                    first,
                    last,
                }
            ),
        ];

    /// <summary>The latest of each room come first, so that one room's deletions cannot push out another's.</summary>
    public static List<DeletedMessageRow> DeletedSince(this IDbConnection db, long since)
    {
        const string sql = $"""
            {SelectDeleted} where deleted_at > @since
            order by row_number() over (partition by room order by deleted_at desc), deleted_at desc limit 100
            """;
        return [.. db.Query<DeletedMessageRow>(sql, new { since })];
    }

    public static List<MessageRow> MessagesAfter(
        this IDbConnection db,
        string room,
        long number,
        int count,
        long since
    ) =>
        [
            .. db.Query<MessageRow>(
                $"{Select} and number > @number order by number limit @count",
                new
                {
                    room,
                    number,
                    count,
                    since,
                }
            ),
        ];

    public static List<MessageRow> MessagesBefore(
        this IDbConnection db,
        string room,
        long number,
        int count,
        long since
    ) =>
        [
            .. db.Query<MessageRow>(
                    $"{Select} and number < @number order by number desc limit @count",
                    new
                    {
                        room,
                        number,
                        count,
                        since,
                    }
                )
                .Reverse(),
        ];

    /// <summary>Those whose names were lately changed for them, also under the ids that they had as guests.</summary>
    public static List<(string Id, string Name)> RenamedSince(this IDbConnection db, long since)
    {
        const string sql = """
            select id, name from players where renamed_at > @since and kind <> 'deleted'
            union all
            select g.id, p.name from players p join players g on g.became = p.id where p.renamed_at > @since and p.kind <> 'deleted'
            """;
        return [.. db.Query<(string, string)>(sql, new { since })];
    }

    public static List<string> DeletedPlayerIdsSince(this IDbConnection db, long since) =>
        [.. db.Query<string>("select id from players where renamed_at > @since and kind = 'deleted'", new { since })];
}
