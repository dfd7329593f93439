namespace Games;

/// <summary>What games need to know of who is around.</summary>
internal interface IPresence
{
    /// <summary>Looking at a page now.</summary>
    bool IsHere(string playerId);

    /// <summary>Here, or away in a hidden tab.</summary>
    bool IsPresent(string playerId);

    bool IsWatching(string gameId);
}
