using Games.Chat;
using Games.Db;
using Games.Db.Postgres;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Messaging;

namespace Games.Cluster;

/// <summary>
/// A node cannot know of a signal that another failed to send. So once a second it reads the versions of all the games
/// and chats that it watches, together, and wakes what has changed. Lists have no version, and are read again now and then.
/// </summary>
internal sealed class LostSignals(ChangeNotifier notifier, Database database, IMessaging messaging, TimeProvider clock, ILogger<LostSignals> log)
    : PeriodicJob(TimeSpan.FromSeconds(1), clock, log)
{
    const int ListsEvery = 15;
    static readonly string GamePrefix = Subjects.Game(""), ChatPrefix = ChatRoom.SubjectOf("");

    Dictionary<string, long> known = [];
    bool wasUp = true;
    int rounds;

    protected override async Task Do()
    {
        var (watched, isUp) = (notifier.WatchedSubjects, messaging.IsUp);
        string[] Named(string prefix) => [.. watched.Where(subject => subject.StartsWith(prefix, StringComparison.Ordinal)).Select(subject => subject[prefix.Length..])];
        var versions = watched.Count == 0 ? [] : await database.Read(db => db.GameVersions(Named(GamePrefix)).Select(game => (GamePrefix + game.Name, game.Version))
            .Concat(db.ChatVersions(Named(ChatPrefix)).Select(chat => (ChatPrefix + chat.Name, chat.Version))).ToDictionary());

        var areListsDue = ++rounds % ListsEvery == 0 || !isUp || !wasUp;
        foreach (var subject in watched)
        {
            // A game that has lost its version was deleted.
            var (version, before) = (versions.GetValueOrDefault(subject, -1), known.GetValueOrDefault(subject, -1));
            if (version != before || (version < 0 && areListsDue)) notifier.NotifyLocally(subject);
        }
        (known, wasUp) = (versions, isUp);
    }
}
