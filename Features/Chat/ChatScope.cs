using Games.Db;

namespace Games.Features.Chat;

internal enum RoomKind
{
    Lobby,
    Players,
    Spectators,

    /// <summary>The one room of an <see cref="IChatHost"/>'s page.</summary>
    Everyone,
}

/// <summary>Where a conversation takes place, and so who belongs in which room.</summary>
/// <param name="Table">The game whose page shows the conversation, if it is a game's.</param>
/// <param name="Latest">The newest game of its series, which shares that conversation.</param>
internal sealed record ChatScope(Table? Table = null, Table? Latest = null)
{
    public static readonly ChatScope Lobby = new();

    public HostedChat? Hosted { get; init; }

    public RoomKind[] Rooms => Table is null ? [OnlyRoom] : [RoomKind.Players, RoomKind.Spectators];

    public string PathOfOnlyRoom => Hosted is null ? "/lobby/chat" : $"{Hosted.Host.RoutePrefix}/{Hosted.Id}/chat";

    RoomKind OnlyRoom => Hosted is null ? RoomKind.Lobby : RoomKind.Everyone;

    bool IsBetweenGames => Latest is { Status: Status.Finished } or { Status: Status.Waiting, PreviousId: not null };

    /// <summary>Nobody can coach before the start, and whoever is watching may be about to sit down.</summary>
    bool IsShared => Latest is { IsGathering: true } && Latest.Id == Table?.Id;

    /// <summary>The room that a player's messages go to.</summary>
    public RoomKind RoomOf(string playerId)
    {
        if (Table is null)
        {
            return OnlyRoom;
        }

        // During a game only its own players count, since whoever was dropped from it can read the spectators.
        var isPlayer = Plays(Latest, playerId) || (IsBetweenGames && Plays(Table, playerId));
        return isPlayer || IsShared ? RoomKind.Players : RoomKind.Spectators;
    }

    /// <summary>
    /// As it is stored. A game's rooms are named for its series, so a rematch carries the conversation on.
    /// </summary>
    public string NameOf(RoomKind room) =>
        room == RoomKind.Lobby ? room.Word() : $"{room.Word()}.{Hosted?.Id ?? Table?.SeriesId}";

    /// <summary>An author under the name that they have here.</summary>
    public Player AsShown(Player author)
    {
        var seat = Table?.Seats.FirstOrDefault(seat => seat?.Player.Id == author.Id);
        var alias = seat?.Alias ?? Hosted?.Aliases.GetValueOrDefault(author.Id);
        return alias is null ? author : author.Named(alias);
    }

    public ChatAccess AccessOf(string playerId) =>
        new(RoomOf(playerId).Word(), HasOneRoom: Table is null || IsShared || Hides(RoomKind.Spectators, playerId));

    /// <summary>
    /// Spectators could coach. Going by the latest game keeps an earlier one's page from being a way in.
    /// </summary>
    public bool Hides(RoomKind room, string playerId) =>
        room == RoomKind.Spectators && !IsBetweenGames && Plays(Latest, playerId);

    static bool Plays(Table? table, string playerId) =>
        table is not null && table.Players.Any(player => player.Id == playerId);
}
