using Games.Db;
using Games.Infrastructure.Streams;

namespace Games.Features.Common;

/// <summary>Who is at a table. It compares by value, so that someone arriving elsewhere renders nothing here.</summary>
/// <param name="Seats">Three bits a seat: its whereabouts, and whether it has been gone for long.</param>
internal readonly record struct SeatPresence(int Seats, int Watching)
{
    public Whereabouts At(int seat) => (Whereabouts)(Seats >> 3 * seat & 3);

    public bool HasLeft(int seat) => (Seats >> 3 * seat & 4) != 0;

    public static SeatPresence Of(Table table, Presence presence)
    {
        var seats = 0;
        for (var number = 0; number < table.Seats.Length; number++)
        {
            if (table.Seats[number]?.Player is not { Kind: not PlayerKind.Bot } person) continue;
            var whereabouts = presence.Of(person.Id);
            seats |= (whereabouts == Whereabouts.Gone && presence.HasLeft(person.Id) ? 4 : (int)whereabouts) << 3 * number;
        }
        return new(seats, presence.CountAt(table.Id, except: table.Players.Select(player => player.Id)));
    }
}

/// <summary>Everything that a game's page shows, but for its chat.</summary>
/// <param name="Next">The table of its rematch, if someone has asked for one.</param>
internal abstract record GamePageState(Table Table, Table? Next, SeatPresence SeatPresence);

internal record GamePageState<TGame>(TGame Game, Table? Next, SeatPresence SeatPresence) : GamePageState(Game.Table, Next, SeatPresence) where TGame : class, IGame<TGame>;

internal class GamePageReader<TGame>(Store<TGame> store, Presence presence) where TGame : class, IGame<TGame>
{
    public virtual async ValueTask<GamePageState<TGame>?> Read(string id) => await store.Find(id) is { Table: var table } game
        ? new(game, table.NextId is null ? null : (await store.Find(table.NextId))?.Table, SeatPresence.Of(table, presence))
        : null;
}
