using Games.Infrastructure.Streams;

namespace Games.Features.Common;

internal sealed class Crowd(Presence presence) : IPresence
{
    public bool IsHere(string playerId) => presence.Of(playerId) == Whereabouts.Here;

    public bool IsPresent(string playerId) => presence.Of(playerId) != Whereabouts.Gone;

    public bool IsWatching(string gameId) => presence.CountAt(gameId, except: []) > 0;
}
