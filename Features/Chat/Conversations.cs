using Games.Chat;
using Games.Db;
using Games.Features.Layout;
using Games.Features.Upkeep;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;
using Microsoft.Extensions.Options;

namespace Games.Features.Chat;

/// <summary>Which chat rooms this app has, where each keeps its history, and who may use it.</summary>
internal sealed class Conversations(
    TableLookup tables,
    Database database,
    IMessaging messaging,
    ChangeNotifier notifier,
    Bans bans,
    IOptions<ChatOptions> options,
    Urls urls,
    TimeProvider clock,
    ILogger<Conversations> log
) : IHostedService
{
    public const string Lobby = "lobby";
    static readonly Retention LobbyRetention = new(1000, TimeSpan.FromHours(24));

    public IHistory LobbyHistory { get; } =
        messaging is NatsMessaging nats
            ? new JetStreamHistory(
                Lobby,
                nats,
                LobbyRetention,
                clock,
                caughtUp: () => notifier.NotifyLocally(ChatRoom.SubjectOf(Lobby)),
                log
            )
            : new DatabaseHistory(Lobby, database, clock, LobbyRetention);

    /// <summary>The chat as a page first shows it. Null if there is no such game, or the lobby's chat is off.</summary>
    /// <param name="gameId">Null for the lobby.</param>
    public async Task<ChatView?> View(string? gameId, Visitor visitor)
    {
        var scope = await FindScope(gameId);
        return await View(scope, visitor);
    }

    public async Task<ChatView?> View(ChatScope? scope, Visitor visitor)
    {
        if (scope is null || IsOff(scope.Rooms[0]))
        {
            return null;
        }

        List<LogView> logs = [];
        foreach (var room in scope.Rooms)
        {
            var view = new LogView(scope, room, messages: []);
            if (MayRead(scope, room, visitor.Id))
            {
                view = await ReadLog(scope, room);
            }

            logs.Add(view);
        }

        return new ChatView(visitor, scope, logs, scope.RoomOf(visitor.Id))
        {
            Url = UrlOf(scope),
            WhyCannotWrite = CheckMayWrite(scope, visitor),
        };
    }

    /// <summary>What a page's stream watches for its chat.</summary>
    /// <param name="table">Null for the lobby.</param>
    public IEnumerable<Broadcast> Broadcasts(Table? table) => Broadcasts(new ChatScope(table));

    public IEnumerable<Broadcast> Broadcasts(ChatScope scope)
    {
        yield return new CorrectionsBroadcast(database, clock);
        if (scope.Table is { } table)
        {
            yield return new ChatAccessBroadcast(table, this);
        }

        foreach (var room in scope.Rooms.Where(room => !IsOff(room)))
        {
            yield return new ChatBroadcast(scope, room, Room(scope, room), this, bans);
        }
    }

    /// <summary>Null if there is no such game.</summary>
    /// <param name="gameId">Null for the lobby.</param>
    public async Task<ChatScope?> FindScope(string? gameId)
    {
        if (gameId is null)
        {
            return ChatScope.Lobby;
        }

        var found = await tables.WithLatest(gameId);
        return found is var (table, latest) ? new ChatScope(table, latest) : null;
    }

    public static async Task<ChatScope?> FindScope(IChatHost host, string id)
    {
        var hosted = await host.Find(id);
        return hosted is null ? null : new ChatScope { Hosted = hosted };
    }

    /// <summary>The scope as it is now, or null if it is gone.</summary>
    public Task<ChatScope?> Reload(ChatScope scope) =>
        scope.Hosted is { } hosted ? FindScope(hosted.Host, hosted.Id) : FindScope(scope.Table?.Id);

    public ChatRoom Room(ChatScope scope, RoomKind room) => Room(scope.NameOf(room));

    public ChatRoom Room(string name)
    {
        var history = name == Lobby ? LobbyHistory : new DatabaseHistory(name, database, clock);
        return new ChatRoom(name, history, database, notifier, clock);
    }

    public bool MayRead(ChatScope scope, RoomKind room, string playerId) =>
        !IsOff(room) && !scope.Hides(room, playerId);

    public Problem? CheckMayWrite(ChatScope scope, Visitor visitor)
    {
        if (scope.Hosted?.ShutOut.Contains(visitor.Id) == true)
        {
            return new Problem(403, "You were removed, and cannot write here.");
        }

        var room = scope.RoomOf(visitor.Id);
        if (IsOff(room))
        {
            return new Problem(403, "The lobby's chat is turned off.");
        }

        var needsAccount = room == RoomKind.Lobby && options.Value.Lobby == LobbyChat.Accounts;
        return needsAccount && !visitor.IsAccount
            ? new Problem(401, "Log in to an account to write in the lobby.")
            : null;
    }

    public async Task<LogView> ReadLog(ChatScope scope, RoomKind room, long before = long.MaxValue)
    {
        var (messages, hasOlder) = await Room(scope, room).Before(before);
        var olderUrl = hasOlder ? $"{UrlOf(scope)}?room={room.Word()}&before={messages[0].Number}" : null;
        return new LogView(scope, room, messages) { OlderUrl = olderUrl };
    }

    // The start waits a moment for the lobby's history, so that the first page after a restart has it.
    Task IHostedService.StartAsync(CancellationToken cancellationToken)
    {
        if (LobbyHistory is not JetStreamHistory history)
        {
            return Task.CompletedTask;
        }

        return Task.WhenAny(history.Ready, Task.Delay(2000, cancellationToken));
    }

    Task IHostedService.StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    string UrlOf(ChatScope scope) =>
        scope.Table is null ? urls.To(scope.PathOfOnlyRoom) : urls.Game(scope.Table, "chat");

    bool IsOff(RoomKind room) => room == RoomKind.Lobby && options.Value.Lobby == LobbyChat.Off;
}
