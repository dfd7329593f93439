using Games.Db;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Guards;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;

namespace Games.Features.Players;

internal sealed class Guests(SessionStore sessions, NewPlayers newPlayers, Presence presence, Tables tables)
{
    /// <summary>Stores a visitor under the first nickname that they give, and renames a guest who gives another.</summary>
    /// <returns>Null, or the refusal.</returns>
    public async Task<IResult?> Keep(Command command, Player player)
    {
        var before = command.Visitor.Player;
        if (player == before) return null;
        if (before is null && newPlayers.Admit(command.Address) is { } refusal) return refusal;

        await sessions.SaveGuest(command.Visitor, player);
        presence.RecordCommand(player.Id);
        if (before is not null) await tables.Refresh(player.Id);
        return null;
    }
}
