namespace Games.Tables;

/// <summary>What games need to know of who is around.</summary>
internal interface IPresence
{
    /// <summary>Raised with the ids of players who have just come, hidden their page, or gone.</summary>
    event Action<IReadOnlyCollection<string>> WhereaboutsChanged;

    /// <summary>Looking at a page now.</summary>
    bool IsHere(string playerId);

    /// <summary>Here, or away in a hidden tab.</summary>
    bool IsPresent(string playerId);

    /// <summary>Looking at a page of the site that is not this game's. A script with no stream is on no page.</summary>
    bool IsOnAnotherPage(string playerId, string gameId);

    /// <summary>Has this game's page open, or had it a moment ago.</summary>
    bool IsOnPage(string playerId, string gameId);

    bool IsWatching(string gameId);
}
