using Games.Infrastructure.Streams;

namespace Games.Features.Common;

/// <summary>Who is at a table. It compares by value, so that someone arriving elsewhere renders nothing here.</summary>
/// <param name="Seats">Two bits a seat.</param>
internal readonly record struct Company(int Seats, int Watching)
{
    public Whereabouts At(int seat) => (Whereabouts)(Seats >> 2 * seat & 3);

    public static Company Of(Table table, Presence presence) => new(
        table.Seats.Select((seat, number) => (int)(seat is null ? Whereabouts.Gone : presence.Of(seat.Player.Id)) << 2 * number).Sum(),
        presence.CountAt(table.Id, except: table.Players.Select(player => player.Id)));
}

/// <summary>Everything that a game's page shows, but for its chat.</summary>
/// <param name="Next">The table of its rematch, if someone has asked for one.</param>
internal record Scene<TGame>(TGame Game, Table? Next, Company Company);

internal class Scenes<TGame>(Store<TGame> store, Presence presence) where TGame : class, IGame<TGame>
{
    public virtual async ValueTask<Scene<TGame>?> Read(string id) => await store.Find(id) is { Table: var table } game
        ? new(game, table.NextId is null ? null : (await store.Find(table.NextId))?.Table, Company.Of(table, presence))
        : null;
}
