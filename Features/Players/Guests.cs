using Games.Db;
using Games.Infrastructure.Sessions;

namespace Games.Features.Players;

internal sealed class Guests(SessionStore sessions, Tables tables)
{
    /// <summary>Stores a visitor under the first nickname that they give, and renames a guest who gives another.</summary>
    public async Task Keep(Visitor visitor, Player player)
    {
        if (player == visitor.Player) return;
        await sessions.SaveGuest(visitor, player);
        if (visitor.Player is not null) await tables.Refresh(player.Id);
    }
}
