namespace Games.Features.Shared.GamePages;

/// <summary>Tells games who is around, going by the open streams, which games may not know of.</summary>
internal sealed class StreamPresence(Presence presence) : IPresence
{
    public event Action<IReadOnlyCollection<string>> WhereaboutsChanged
    {
        add => presence.WhereaboutsChanged += value;
        remove => presence.WhereaboutsChanged -= value;
    }

    public bool IsOnAnotherPage(string playerId, string gameId) => presence.IsOnAnotherPage(playerId, gameId);

    public bool IsOnPage(string playerId, string gameId) => presence.IsOnPage(playerId, gameId);

    public bool IsHere(string playerId) => presence.Of(playerId) == Whereabouts.Here;

    public bool IsPresent(string playerId) => presence.Of(playerId) != Whereabouts.Gone;

    public bool IsWatching(string gameId) => presence.CountAt(gameId, except: []) > 0;
}
