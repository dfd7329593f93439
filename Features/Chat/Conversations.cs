using Games.Chat;
using Games.Connect4;
using Games.Db;
using Games.Features.Common;
using Games.Features.Upkeep;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;
using Microsoft.Extensions.Options;

namespace Games.Features.Chat;

/// <summary>Which chat rooms this app has, where each keeps its history, and who may use it.</summary>
internal sealed class Conversations(
    Tables tables, Database database, IMessaging messaging, ChangeNotifier notifier, Bans bans, IOptions<ChatOptions> options, Urls urls, TimeProvider clock, ILogger<Conversations> log)
    : IHostedService
{
    public const string Lobby = "lobby";
    static readonly Retention LobbyRetention = new(1000, TimeSpan.FromHours(24));

    readonly IHistory lobby = messaging is NatsMessaging nats
        ? new JetStreamHistory(Lobby, nats, LobbyRetention, clock, () => notifier.NotifyLocally(ChatRoom.SubjectOf(Lobby)), log)
        : new DatabaseHistory(Lobby, database, clock, LobbyRetention);

    public IHistory LobbyHistory => lobby;

    /// <summary>The scope that a chat route names, or null if there is no such game.</summary>
    public async Task<ChatScope?> Find(HttpRequest request) => request.RouteValues["id"] is not string id ? new ChatScope()
        : await Find(id) is { Table: { } table } scope && request.Path.StartsWithSegments(Urls.RouteOf(table.Kind)) ? scope
        : null;

    public async Task<ChatScope?> Find(string? gameId) =>
        gameId is null ? new ChatScope() : await tables.WithLatest(gameId) is var (table, latest) ? new ChatScope(table, latest) : null;

    /// <summary>A game's rooms are named for its series, so a rematch carries the conversation on.</summary>
    public ChatRoom Room(ChatScope scope, Channel channel)
    {
        var name = scope.Table is { } table ? $"{channel.Word()}.{table.SeriesId}" : Lobby;
        return new ChatRoom(name, name == Lobby ? lobby : new DatabaseHistory(name, database, clock), database, notifier, clock);
    }

    public bool MayRead(ChatScope scope, Channel channel, string playerId) => !IsOff(channel) && !scope.Hides(channel, playerId);

    public (int Status, string Reason)? WhyCannotWrite(Channel channel, Visitor visitor) =>
        IsOff(channel) ? (403, "The lobby's chat is turned off.")
        : channel == Channel.Lobby && options.Value.Lobby == LobbyChat.Accounts && !visitor.IsAccount ? (401, "Log in to an account to write in the lobby.")
        : null;

    /// <summary>What a page's stream watches for its chat.</summary>
    /// <param name="table">Null for the lobby.</param>
    public IEnumerable<Broadcast> Feeds(Table? table)
    {
        var scope = new ChatScope(table);
        return scope.Channels.Where(channel => !IsOff(channel)).Select(channel => new ChatBroadcast(scope, channel, Room(scope, channel), this, bans));
    }

    public async Task<LogView> Log(ChatScope scope, Channel channel, long before = long.MaxValue)
    {
        var (messages, hasOlder) = await Room(scope, channel).Before(before);
        return new LogView(scope, channel, messages, hasOlder ? $"{urls.Chat(scope.Table)}?room={channel.Word()}&before={messages[0].Number}" : null);
    }

    /// <summary>The chat as a page first shows it, or null where there is none.</summary>
    public async Task<ChatView?> View(string? gameId, Visitor visitor)
    {
        if (await Find(gameId) is not { } scope || IsOff(scope.Channels[0])) return null;
        var logs = await Task.WhenAll(scope.Channels.Select(channel =>
            MayRead(scope, channel, visitor.Id) ? Log(scope, channel) : Task.FromResult(new LogView(scope, channel, [], null))));
        // Someone who may be about to sit down wants to see what the host has said.
        var first = scope.Table is { HasFreeSeat: true } ? Channel.Players : scope.ChannelOf(visitor.Id);
        return new ChatView(visitor, scope, urls.Chat(scope.Table), logs, first, WhyCannotWrite(scope.Channels[0], visitor)?.Reason);
    }

    // So that the first page after a restart has the lobby's history.
    Task IHostedService.StartAsync(CancellationToken cancellationToken) =>
        lobby is JetStreamHistory history ? Task.WhenAny(history.Ready, Task.Delay(2000, cancellationToken)) : Task.CompletedTask;

    Task IHostedService.StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    bool IsOff(Channel channel) => channel == Channel.Lobby && options.Value.Lobby == LobbyChat.Off;
}
