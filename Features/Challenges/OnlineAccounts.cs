using System.Collections.Concurrent;
using Games.Db;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Streams;
using RazorSlices;

namespace Games.Features.Challenges;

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
    public Task<List<Player>> Read(Func<Player, bool> isWanted) =>
        database.Read(db =>
        {
            var byName = accounts
                .Values.Where(isWanted)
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
        if (player is { Kind: PlayerKind.Account })
        {
            accounts[playerId] = player;
            notifier.NotifyLocally(Subject);
        }
    }
}

public sealed class OnlineView
{
    internal List<Player> Accounts { get; init; } = [];

    /// <summary>Where the viewer is in the list, or -1. Their own name is left out.</summary>
    internal int OwnIndex { get; init; }
}

internal sealed class OnlineAccountsBroadcast(OnlineAccounts online)
    : ComponentBroadcast<List<Player>>(OnlineAccounts.Subject, Subjects.PlayerNames)
{
    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(500);

    protected override async ValueTask<List<Player>> Read() => await online.Read(_ => true);

    protected override int AudienceOf(List<Player> accounts, string playerId) =>
        accounts.FindIndex(account => account.Id == playerId);

    protected override RazorSlice Render(List<Player> accounts, int audience) =>
        OnlineList.Create(new OnlineView { Accounts = accounts, OwnIndex = audience });
}
