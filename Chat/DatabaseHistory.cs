namespace Games.Chat;

/// <param name="retention">Without one, it keeps everything.</param>
internal sealed class DatabaseHistory(string room, Database database, TimeProvider clock, Retention? retention = null)
    : IHistory
{
    long Since => retention?.Since(clock) ?? 0;

    public Task Add(MessageRow message, string? chatId) =>
        database.Write(db =>
        {
            db.AddMessage(room, message, chatId);
            if (retention is not null)
            {
                db.TrimMessages(room, retention.Count, Since);
            }
        });

    public Task<List<MessageRow>> After(long number, int count) =>
        database.ReadOneStatement(db => db.MessagesAfter(room, number, count, Since));

    public Task<List<MessageRow>> Before(long number, int count) =>
        database.ReadOneStatement(db => db.MessagesBefore(room, number, count, Since));
}
