using Games.Features.Shared.Catalog;
using Games.Features.Shared.Layout;
using RazorSlices;

namespace Games.Features.Shared.GamePages;

/// <summary>A game as each audience sees it. Once it is deleted, its viewers are sent on.</summary>
internal sealed class GameBroadcast<TGame>(
    string id,
    GamePageReader<TGame> pages,
    Urls urls,
    Func<GamePageState<TGame>, Audience, RazorSlice> template
) : ComponentBroadcast<GamePageState<TGame>?>(Subjects.Game(id), Presence.SubjectOfPage(id), Presence.GraceSubject)
    where TGame : class, IGame<TGame>
{
    Table? lastTable;

    protected override async ValueTask<GamePageState<TGame>?> Read()
    {
        var state = await pages.Read(id);
        if (state is null)
        {
            return null;
        }

        var hasNewSeats = state.Table.Seats != lastTable?.Seats;
        if (hasNewSeats)
        {
            var playerIds = state.Table.Players.Select(player => player.Id).ToList();
            AlsoWatch(playerIds.Select(Presence.SubjectOfPlayer).Append(Subjects.Series(state.Table.SeriesId)));
            ServeFirst(playerIds);
        }

        lastTable = state.Table;
        return state;
    }

    protected override int AudienceOf(GamePageState<TGame>? state, string playerId) =>
        state is null ? 0 : Audience.Of(state.Table, playerId).Number;

    protected override RazorSlice Render(GamePageState<TGame>? state, int audience) =>
        template(state!, new Audience(audience));

    protected override byte[] EventFor(GamePageState<TGame>? state, int audience) =>
        state is null ? DeletedGame.Event(urls, lastTable) : base.EventFor(state, audience);
}

/// <summary>Everything that a game's page shows, but for its chat.</summary>
/// <param name="Next">The table of its rematch, if someone has asked for one.</param>
internal abstract record GamePageState(Table Table, Table? Next, SeatPresence Presence, GameDescriptor Descriptor)
{
    /// <summary>While a rematch gathers: the game before, which knows who has declined.</summary>
    public Table? Previous { get; init; }

    /// <summary>The newest table of its series, if that is not this one.</summary>
    public Table? Latest { get; init; }
}

internal record GamePageState<TGame>(TGame Game, Table? Next, SeatPresence Presence, GameDescriptor Descriptor)
    : GamePageState(Game.Table, Next, Presence, Descriptor)
    where TGame : class, IGame<TGame>;

internal class GamePageReader<TGame>(Store<TGame> store, Presence presence, GameCatalog catalog, TableLookup tables)
    where TGame : class, IGame<TGame>
{
    /// <summary>Null if there is no such game.</summary>
    public virtual async ValueTask<GamePageState<TGame>?> Read(string id)
    {
        var game = await store.Find(id);
        if (game is null)
        {
            return null;
        }

        TGame? next = null;
        if (game.Table.NextId is { } nextId)
        {
            next = await store.FindIfSound(nextId);
        }

        var latest = next?.Table;
        if (latest?.NextId is not null)
        {
            var series = await tables.WithLatest(id);
            latest = series?.Latest;
        }
        TGame? previous = null;
        if (game.Table is { IsGathering: true, PreviousId: { } previousId })
        {
            previous = await store.FindIfSound(previousId);
        }

        var seats = SeatPresence.Of(game.Table, presence);
        return new GamePageState<TGame>(game, next?.Table, seats, catalog.Of(game.Table))
        {
            Previous = previous?.Table,
            Latest = latest,
        };
    }
}

/// <summary>Who is looking at a table: the player in a seat, someone invited to a rematch, or a spectator.</summary>
/// <param name="Number">A seat's number, or one of two negative numbers for the others.</param>
internal readonly record struct Audience(int Number)
{
    static readonly Audience Spectators = new(-1);
    static readonly Audience Invitees = new(-2);

    public int? Seat => Number >= 0 ? Number : null;
    public bool IsInvited => this == Invitees;
    public bool IsSpectator => this == Spectators;

    public static Audience Of(Table table, string playerId)
    {
        if (table.SeatOf(playerId) is { } seat)
        {
            return new Audience(seat);
        }

        return table.InvitationOf(playerId) is null ? Spectators : Invitees;
    }
}
