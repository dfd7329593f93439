using Games.Chat;

namespace Games.Features.Hosting.Cluster;

/// <summary>
/// A node cannot know of a notification that another failed to send. So this reads the versions of all the games and
/// chats that are watched here, together, and wakes what has changed. Lists have no version, and are read again now and
/// then.
/// </summary>
internal sealed class StoredVersionCheck(ChangeNotifier notifier, Database database, IMessaging messaging)
    : ILostNotificationCheck
{
    const int RunsPerListRefresh = 15;
    static readonly string GamePrefix = Subjects.Game("");
    static readonly string ChatPrefix = ChatRoom.SubjectOf("");

    Dictionary<string, long> knownVersions = [];
    bool wasUp = true;
    int runs;

    public async Task Run()
    {
        var watched = notifier.WatchedSubjects;
        var isUp = messaging.IsUp;
        var versions = await ReadVersions(watched);
        runs++;
        var areListsDue = runs % RunsPerListRefresh == 0 || !isUp || !wasUp;

        foreach (var subject in watched)
        {
            // A list never has a version, and a game that has lost its version was deleted.
            var version = versions.GetValueOrDefault(subject, -1);
            var hasChanged = version != knownVersions.GetValueOrDefault(subject, -1);
            if (hasChanged || (version < 0 && areListsDue))
            {
                notifier.NotifyLocally(subject);
            }
        }
        knownVersions = versions;
        wasUp = isUp;
    }

    static string[] NamesUnder(string prefix, IEnumerable<string> subjects) =>
        [
            .. subjects
                .Where(subject => subject.StartsWith(prefix, StringComparison.Ordinal))
                .Select(subject => subject[prefix.Length..]),
        ];

    async Task<Dictionary<string, long>> ReadVersions(List<string> subjects)
    {
        if (subjects.Count == 0)
        {
            return [];
        }

        return await database.Read(db =>
        {
            Dictionary<string, long> versions = [];
            foreach (var (id, version) in db.GameVersions(NamesUnder(GamePrefix, subjects)))
            {
                versions[GamePrefix + id] = version;
            }

            foreach (var (room, version) in db.ChatVersions(NamesUnder(ChatPrefix, subjects)))
            {
                versions[ChatPrefix + room] = version;
            }

            return versions;
        });
    }
}
