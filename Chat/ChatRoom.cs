using System.Data;
using Games.Db;
using Games.Infrastructure.Messaging;

namespace Games.Chat;

/// <param name="Number">Rises with each message of its room, and gives their one order.</param>
/// <param name="Author">Null if the message is not to be shown. It still fills its place in the order.</param>
internal sealed record Message(long Number, Player? Author, string Text, DateTimeOffset At)
{
    /// <summary>The ids that its author has had as a guest, by which a reader may have muted them.</summary>
    public List<string> EarlierIds { get; init; } = [];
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
    const int MaxHiddenPerPage = 1000;

    public string Subject => SubjectOf(name);

    public static string SubjectOf(string name) => $"chat.{name}";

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
        var authors = await database.Read(db => authorIds.ToDictionary(id => id, id => ReadAuthor(db, id)));
        return rows.ConvertAll(row =>
        {
            var (author, earlierIds) = authors[row.AuthorId];
            var sentAt = DateTimeOffset.FromUnixTimeMilliseconds(row.SentAt);
            return new Message(row.Number, author, row.Text, sentAt) { EarlierIds = earlierIds };
        });
    }

    static (Player? Author, List<string> EarlierIds) ReadAuthor(IDbConnection db, string id)
    {
        var author = db.FindAuthor(id);
        return author is { Kind: PlayerKind.Account } ? (author, db.GuestIdsOf(author.Id)) : (author, []);
    }
}
