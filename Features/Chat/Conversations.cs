using Games.Chat;
using Games.Db;
using Games.Features.Common;
using Games.Features.Upkeep;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;

namespace Games.Features.Chat;

/// <summary>Which chat rooms this app has, where each keeps its history, and who may use it.</summary>
internal sealed class Conversations(
    Tables tables, Database database, IMessaging messaging, Signals signals, Bans bans, Settings settings, Urls urls, TimeProvider clock, ILogger<Conversations> log)
    : IHostedService
{
    public const string Lobby = "lobby";
    static readonly Retention LobbyRetention = new(1000, TimeSpan.FromHours(24));

    readonly IHistory lobby = messaging is NatsMessaging nats
        ? new JetStreamHistory(Lobby, nats, LobbyRetention, clock, () => signals.SendHere(ChatRoom.SubjectOf(Lobby)), log)
        : new DatabaseHistory(Lobby, database, clock, LobbyRetention);

    public IHistory LobbyHistory => lobby;

    /// <summary>The venue that a chat route names, or null if there is no such game.</summary>
    public async Task<Venue?> Find(HttpRequest request) => request.RouteValues["id"] is not string id ? new Venue()
        : await Find(id) is { Table: { } table } venue && request.Path.StartsWithSegments(Urls.RouteOf(table.Kind)) ? venue
        : null;

    public async Task<Venue?> Find(string? gameId) =>
        gameId is null ? new Venue() : await tables.WithLatest(gameId) is var (table, latest) ? new Venue(table, latest) : null;

    /// <summary>A game's rooms are named for its series, so a rematch carries the conversation on.</summary>
    public ChatRoom Room(Venue venue, Channel channel)
    {
        var name = venue.Table is { } table ? $"{channel.Word()}.{table.SeriesId}" : Lobby;
        return new ChatRoom(name, name == Lobby ? lobby : new DatabaseHistory(name, database, clock), database, signals, clock);
    }

    public bool MayRead(Venue venue, Channel channel, string playerId) => !IsOff(channel) && !venue.Hides(channel, playerId);

    public (int Status, string Reason)? WhyCannotWrite(Channel channel, Visitor visitor) =>
        IsOff(channel) ? (403, "The lobby's chat is turned off.")
        : channel == Channel.Lobby && settings.LobbyChat == LobbyChat.Accounts && !visitor.IsAccount ? (401, "Log in to an account to write in the lobby.")
        : null;

    /// <summary>What a page's stream watches for its chat.</summary>
    /// <param name="table">Null for the lobby.</param>
    public IEnumerable<Room> Feeds(Table? table)
    {
        var venue = new Venue(table);
        return venue.Channels.Where(channel => !IsOff(channel)).Select(channel => new ChatFeed(venue, channel, Room(venue, channel), this, bans));
    }

    public async Task<LogView> Log(Venue venue, Channel channel, long before = long.MaxValue)
    {
        var (messages, hasOlder) = await Room(venue, channel).Before(before);
        return new LogView(venue, channel, messages, hasOlder ? $"{urls.Chat(venue.Table)}?room={channel.Word()}&before={messages[0].Number}" : null);
    }

    /// <summary>The chat as a page first shows it, or null where there is none.</summary>
    public async Task<ChatView?> View(string? gameId, Visitor visitor)
    {
        if (await Find(gameId) is not { } venue || IsOff(venue.Channels[0])) return null;
        var logs = await Task.WhenAll(venue.Channels.Select(channel =>
            MayRead(venue, channel, visitor.Id) ? Log(venue, channel) : Task.FromResult(new LogView(venue, channel, [], null))));
        // Someone who may be about to sit down wants to see what the host has said.
        var first = venue.Table is { HasFreeSeat: true } ? Channel.Players : venue.ChannelOf(visitor.Id);
        return new ChatView(visitor, venue, urls.Chat(venue.Table), logs, first, WhyCannotWrite(venue.Channels[0], visitor)?.Reason);
    }

    // So that the first page after a restart has the lobby's history.
    Task IHostedService.StartAsync(CancellationToken cancellationToken) =>
        lobby is JetStreamHistory history ? Task.WhenAny(history.Ready, Task.Delay(2000, cancellationToken)) : Task.CompletedTask;

    Task IHostedService.StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    bool IsOff(Channel channel) => channel == Channel.Lobby && settings.LobbyChat == LobbyChat.Off;
}
