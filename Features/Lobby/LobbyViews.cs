using Games.Features.Chat;
using Games.Features.Players;
using Games.Infrastructure.Streams;

namespace Games.Features.Lobby;

public sealed record LobbyView(OwnGames Own, ListedGames Listed, int Online, ChatView? Chat);

/// <summary>The newest listed games, the same for everyone.</summary>
public sealed class ListedGames
{
    const int Shown = 20;

    ListedGames(List<Table> open, List<Table> running) => (Open, Running) = (open, running);

    internal List<Table> Open { get; }
    internal List<Table> Running { get; }

    internal static async Task<ListedGames> Read(Tables tables, Presence presence)
    {
        var waiting = await tables.Listed(GameKind.Connect4, Status.Waiting, Shown * 5);
        // A rematch is waiting too, but has no free seat.
        var open = waiting.Where(table => table.Seats.Contains(null) && presence.Of(table.HostId) != Whereabouts.Gone);
        return new([.. open.Take(Shown)], await tables.Listed(GameKind.Connect4, Status.Playing, Shown));
    }
}
