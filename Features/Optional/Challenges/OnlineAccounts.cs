using System.Collections.Concurrent;

namespace Games.Features.Optional.Challenges;

/// <summary>Which of the people who are here have accounts. Each is looked up once, as they come.</summary>
internal sealed class OnlineAccounts(
    Database database,
    IPresence presence,
    ChangeNotifier notifier,
    ILogger<OnlineAccounts> log
) : WhereaboutsFollower(presence, log)
{
    public const string Subject = ChangeNotifier.LocalPrefix + "accounts";
    const int MaxShown = 30;

    readonly IPresence presence = presence;
    readonly ConcurrentDictionary<string, Player> accounts = new();

    /// <summary>Those who can be challenged, by name.</summary>
    public Task<List<Player>> Read(PlayerKind kind) =>
        database.Read(db =>
        {
            var byName = accounts
                .Values.Where(account => account.Kind == kind)
                .OrderBy(account => account.Name, StringComparer.OrdinalIgnoreCase);
            var rows = byName
                .Where(account => db.TakesChallenges(account.Id))
                .Select(account => db.FindPlayerRow(account.Id));
            return rows.Where(row => row is { Banned: false }).Take(MaxShown).Select(row => row!.Player).ToList();
        });

    protected override async Task Follow(string playerId)
    {
        if (!presence.IsHere(playerId))
        {
            var wasListed = accounts.TryRemove(playerId, out _);
            if (wasListed)
            {
                notifier.NotifyLocally(Subject);
            }
            return;
        }

        var player = await database.Read(db => db.FindPlayer(playerId));
        if (player is { HasAccount: true })
        {
            accounts[playerId] = player;
            notifier.NotifyLocally(Subject);
        }
    }
}
