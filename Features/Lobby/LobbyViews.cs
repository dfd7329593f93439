using Games.Features.Players;

namespace Games.Features.Lobby;

public sealed record LobbyView(OwnGames Own, ListedGames Listed);

/// <summary>The newest listed games, the same for everyone.</summary>
public sealed class ListedGames
{
    const int Shown = 20;

    ListedGames(List<Table> open, List<Table> running) => (Open, Running) = (open, running);

    internal List<Table> Open { get; }
    internal List<Table> Running { get; }

    internal static async Task<ListedGames> Read(Tables tables)
    {
        var waiting = await tables.Listed(GameKind.Connect4, Status.Waiting, Shown * 5);
        // A rematch is waiting too, but has no free seat.
        return new([.. waiting.Where(table => table.Seats.Contains(null)).Take(Shown)], await tables.Listed(GameKind.Connect4, Status.Playing, Shown));
    }
}
