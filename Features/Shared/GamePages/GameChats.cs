using Games.Features.Chat;
using Games.Features.Shared.Catalog;

namespace Games.Features.Shared.GamePages;

/// <summary>The chat of every game's page.</summary>
internal sealed class GameChats(
    TableLookup tables,
    GameLifecycles lifecycles,
    Conversations conversations,
    GameCatalog catalog
)
{
    /// <summary>The chat as a page first shows it. Null if there is no such game.</summary>
    public async Task<ChatView?> View(string gameId, Visitor visitor)
    {
        var scope = await Find(gameId);
        return await conversations.View(scope, visitor);
    }

    /// <summary>What a page's stream watches for its chat.</summary>
    public IEnumerable<Broadcast> Broadcasts(Table table) => conversations.Broadcasts(ScopeOf(table, latest: table));

    public IChatHost HostFor(GameDescriptor game) => new Host(game, this);

    public async Task<GameChatScope?> Find(string gameId)
    {
        var found = await tables.WithLatest(gameId);
        return found is var (table, latest) ? ScopeOf(table, latest) : null;
    }

    /// <summary>An unfinished game has no rematch, so its scope needs only the cached game and no query.</summary>
    public async Task<GameChatScope?> Find(string kind, string gameId)
    {
        var table = await lifecycles[kind].FindTable(gameId);
        if (table is { Status: not Status.Finished })
        {
            return ScopeOf(table, latest: table);
        }
        return await Find(gameId);
    }

    GameChatScope ScopeOf(Table table, Table latest)
    {
        var aliased = table.Seats.OfType<Seat>().Where(seat => seat.Alias is not null || seat.IsNumbered);
        return new GameChatScope(table, latest, $"{catalog.Of(table).RoutePrefix}/{table.Id}/chat", this)
        {
            Rooms = [RoomKind.Players, RoomKind.Spectators],
            Aliases = aliased.ToDictionary(seat => seat.Player.Id, seat => seat.Player.Name),
        };
    }

    sealed class Host(GameDescriptor game, GameChats chats) : IChatHost
    {
        public string RoutePrefix => game.RoutePrefix;

        public Refusal Unknown => TableRefusals.UnknownGame;

        public async Task<ChatScope?> Find(string id)
        {
            var scope = await chats.Find(id);
            return scope?.Table.Kind == game.Kind ? scope : null;
        }
    }
}

/// <summary>A game's rooms are named for its series, so a rematch carries the conversation on.</summary>
/// <param name="Table">The game whose page shows the conversation.</param>
/// <param name="Latest">The newest game of its series.</param>
internal sealed record GameChatScope(Table Table, Table Latest, string Path, GameChats Chats)
    : ChatScope(Table.SeriesId, Path)
{
    public override string[] ChangesOn => [Subjects.Series(Table.SeriesId)];

    bool IsBetweenGames => Latest is { Status: Status.Finished } or { Status: Status.Waiting, PreviousId: not null };

    /// <summary>Nobody can coach before the start, and whoever is watching may be about to sit down.</summary>
    bool IsShared => Latest.IsGathering && Latest.Id == Table.Id;

    public override async Task<ChatScope?> Reload() => await Chats.Find(Table.Kind, Table.Id);

    public override RoomKind RoomOf(string playerId)
    {
        // During a game only its own players count, since whoever was dropped from it can read the spectators.
        var isPlayer = Plays(Latest, playerId) || (IsBetweenGames && Plays(Table, playerId));
        return isPlayer || IsShared ? RoomKind.Players : RoomKind.Spectators;
    }

    /// <summary>Spectators could coach. Going by the latest game keeps an earlier one's page from being a way in.</summary>
    public override bool Hides(RoomKind room, string playerId) =>
        room == RoomKind.Spectators && !IsBetweenGames && Plays(Latest, playerId);

    public override ChatAccess AccessOf(string playerId) =>
        new(RoomOf(playerId).Word(), HasOneRoom: IsShared || Hides(RoomKind.Spectators, playerId));

    public override int? SeatOf(string playerId) => Table.SeatOf(playerId) is { } seat ? Table.MarkOf(seat) : null;

    static bool Plays(Table table, string playerId) => table.Players.Any(player => player.Id == playerId);
}
