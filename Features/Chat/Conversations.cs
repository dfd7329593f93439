using Games.Chat;
using Microsoft.Extensions.Options;

namespace Games.Features.Chat;

/// <summary>Which chat rooms this app has, where each keeps its history, and who may use it.</summary>
internal sealed class Conversations(
    Database database,
    IMessaging messaging,
    ChangeNotifier notifier,
    IOptions<ChatOptions> options,
    SiteUrls urls,
    TimeProvider clock,
    ILogger<Conversations> log
) : IHostedService
{
    public const string Lobby = "lobby";
    static readonly Retention LobbyRetention = new(1000, TimeSpan.FromHours(24));

    public IHistory LobbyHistory { get; } =
        messaging.Connection is not null
            ? new JetStreamHistory(
                Lobby,
                messaging,
                LobbyRetention,
                clock,
                caughtUp: () => notifier.NotifyLocally(ChatRoom.SubjectOf(Lobby)),
                log
            )
            : new DatabaseHistory(Lobby, database, clock, LobbyRetention);

    /// <summary>The chat as a page first shows it. Null if there is no scope, or it is the lobby's and that is off.</summary>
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
    public IEnumerable<Broadcast> Broadcasts(ChatScope scope)
    {
        yield return new CorrectionsBroadcast(database, clock);
        if (scope.Rooms.Length > 1)
        {
            yield return new ChatAccessBroadcast(scope);
        }

        foreach (var room in scope.Rooms.Where(room => !IsOff(room)))
        {
            yield return new ChatBroadcast(scope, room, Room(scope, room), this, clock);
        }
    }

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
        if (scope.ShutOut.Contains(visitor.Id))
        {
            return new Problem(403, T("You were removed, and cannot write here."));
        }

        var room = scope.RoomOf(visitor.Id);
        if (IsOff(room))
        {
            return new Problem(403, T("The lobby's chat is turned off."));
        }

        var needsAccount = room == RoomKind.Lobby && options.Value.Lobby == LobbyChat.Accounts;
        return needsAccount && !visitor.IsAccount
            ? new Problem(401, T("Log in to an account to write in the lobby."))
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

    string UrlOf(ChatScope scope) => urls.To(scope.Path);

    bool IsOff(RoomKind room) => room == RoomKind.Lobby && options.Value.Lobby == LobbyChat.Off;
}
