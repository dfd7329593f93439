namespace Games.Features.Chat;

internal enum RoomKind
{
    Lobby,
    Everyone,
    Players,
    Spectators,
}

/// <summary>
/// Where a conversation takes place, and so who belongs in which room. As it is, it has one room for everyone. A page
/// with more rules derives from it.
/// </summary>
/// <param name="Id">What its messages are stored under.</param>
/// <param name="Path">The route of its chat, without the base path.</param>
internal record ChatScope(string Id, string Path)
{
    /// <summary>The site's own conversation.</summary>
    public static readonly ChatScope Lobby = new("", "/lobby/chat") { Rooms = [RoomKind.Lobby] };

    public RoomKind[] Rooms { get; init; } = [RoomKind.Everyone];

    /// <summary>The names that some players have here alone, by their ids.</summary>
    public Dictionary<string, string> Aliases { get; init; } = [];

    /// <summary>The ids of those who may not write.</summary>
    public HashSet<string> ShutOut { get; init; } = [];

    /// <summary>Each message has a button for <c>DELETE {Path}/{number}</c>, which the page shows to whoever may use it.</summary>
    public bool HasDeleteButtons { get; init; }

    /// <summary>The subjects on which <see cref="Reload"/> may give something new.</summary>
    public virtual string[] ChangesOn => [];

    /// <summary>The scope as it is now, or null if it is gone.</summary>
    public virtual Task<ChatScope?> Reload() => Task.FromResult<ChatScope?>(this);

    /// <summary>The room that a player's messages go to.</summary>
    public virtual RoomKind RoomOf(string playerId) => Rooms[0];

    public virtual bool Hides(RoomKind room, string playerId) => false;

    public virtual ChatAccess AccessOf(string playerId) => new(RoomOf(playerId).Word(), HasOneRoom: true);

    /// <summary>The number that colours an author's name, if they have one.</summary>
    public virtual int? SeatOf(string playerId) => null;

    /// <summary>A room's name as it is stored.</summary>
    public string NameOf(RoomKind room) => room == RoomKind.Lobby ? room.Word() : $"{room.Word()}.{Id}";

    /// <summary>An author under the name that they have here.</summary>
    public Player AsShown(Player author) =>
        Aliases.TryGetValue(author.Id, out var alias) ? author.Named(alias) : author;
}
