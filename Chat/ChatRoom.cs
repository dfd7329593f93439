using System.Data;
using System.Security.Cryptography;
using System.Text;

namespace Games.Chat;

/// <param name="Number">Rises with each message of its room, and gives their one order.</param>
/// <param name="Author">Null if the message is not to be shown. It still fills its place in the order.</param>
internal sealed record Message(long Number, Player? Author, string Text, DateTimeOffset At)
{
    /// <summary>The ids that its author has had as a guest, by which a reader may have muted them.</summary>
    public List<string> EarlierIds { get; init; } = [];

    /// <summary>Tells it from every message of every room, without giving its room away.</summary>
    public string Key { get; init; } = "";
}

/// <summary>
/// A conversation: an ordered log, and a subject that is notified when it grows. It knows nothing of HTTP or games, nor
/// who may read or write. A reader that remembers the last number it saw misses nothing and sees nothing twice.
/// </summary>
internal sealed class ChatRoom(
    string name,
    IHistory history,
    Database database,
    ChangeNotifier notifier,
    TimeProvider clock
)
{
    public const int PageSize = 50;

    /// <summary>
    /// Something that pages may have shown is no longer so: a message was deleted, or an author renamed.
    /// </summary>
    public const string CorrectionsSubject = "corrections";

    const int MaxHiddenPerPage = 1000;

    public string Subject => SubjectOf(name);

    public static string SubjectOf(string name) => $"chat.{name}";

    public static string KeyOf(DeletedMessageRow message)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{message.Room} {message.Number} {message.SentAt}"));
        return Convert.ToHexStringLower(hash, 0, 6);
    }

    /// <summary>Null unless the room shows a message of this number.</summary>
    public async Task<Message?> Find(long number)
    {
        var rows = await history.After(number - 1, count: 1);
        var messages = await WithAuthors(rows);
        return messages.Find(message => message.Number == number && message.Author is not null);
    }

    public async Task Delete(Message message)
    {
        var row = new DeletedMessageRow(name, message.Number, message.At.ToUnixTimeMilliseconds());
        await database.Write(db => db.MarkDeleted(row, clock.Now()));
        notifier.Notify(CorrectionsSubject);
    }

    /// <param name="text">As <see cref="MessageText.Check"/> gave it.</param>
    /// <param name="chatId">The author's own id for this message. A repeat with the same one is dropped.</param>
    public async Task Say(Player author, string text, string? chatId)
    {
        await history.Add(new MessageRow(0, author.Id, text, clock.Now()), chatId);
        notifier.Notify(Subject);
    }

    /// <summary>The page of messages that follows a number, oldest first.</summary>
    public async Task<List<Message>> After(long number)
    {
        var rows = await history.After(number, PageSize);
        return await WithAuthors(rows);
    }

    /// <summary>The page of messages that leads up to a number, or the newest page, oldest first.</summary>
    public async Task<(List<Message> Messages, bool HasOlder)> Before(long number = long.MaxValue)
    {
        // Messages that are not shown take no place in a page, or a banned flood would leave it empty.
        List<Message> page = [];
        var wanted = PageSize;
        while (true)
        {
            var rows = await history.Before(page.FirstOrDefault()?.Number ?? number, wanted + 1);
            var hasOlder = rows.Count > wanted;
            page.InsertRange(0, await WithAuthors([.. rows.TakeLast(wanted)]));
            var hidden = page.Count(message => message.Author is null);
            wanted = PageSize - (page.Count - hidden);
            if (!hasOlder || wanted == 0 || hidden >= MaxHiddenPerPage)
            {
                return (page, hasOlder);
            }
        }
    }

    // Histories keep ids and no names, so a name that is changed or deleted is so everywhere.
    async Task<List<Message>> WithAuthors(List<MessageRow> rows)
    {
        if (rows.Count == 0)
        {
            return [];
        }

        var authorIds = rows.Select(row => row.AuthorId).Distinct();
        var (authors, deleted) = await database.Read(db =>
        {
            var byId = authorIds.ToDictionary(id => id, id => ReadAuthor(db, id));
            return (byId, db.DeletedBetween(name, rows[0].Number, rows[^1].Number));
        });
        return rows.ConvertAll(row =>
        {
            var (author, earlierIds) = authors[row.AuthorId];
            var sentAt = DateTimeOffset.FromUnixTimeMilliseconds(row.SentAt);
            var identity = new DeletedMessageRow(name, row.Number, row.SentAt);
            var shownAuthor = deleted.Contains(identity) ? null : author;
            return new Message(row.Number, shownAuthor, row.Text, sentAt)
            {
                EarlierIds = earlierIds,
                Key = KeyOf(identity),
            };
        });
    }

    static (Player? Author, List<string> EarlierIds) ReadAuthor(IDbConnection db, string id)
    {
        var author = db.FindAuthor(id);
        return author is { HasAccount: true } ? (author, db.GuestIdsOf(author.Id)) : (author, []);
    }
}
