namespace Games.Tables;

/// <summary>What a type of game does in memory, beside what it stores.</summary>
internal interface IRunningGames<TGame>
    where TGame : class, IGame<TGame>
{
    /// <summary>Someone has sat down or got up, which may start the game or its clocks.</summary>
    Task FollowSeats(string id);

    /// <summary>Takes a player out of play, once the game's own rule for leaving has been stored.</summary>
    Task<Refusal?> Quit(string id, string playerId) => Task.FromResult<Refusal?>(null);

    /// <summary>A player is back, so a game that has stood still since a restart goes on.</summary>
    Task Resume(string id, string playerId) => Task.CompletedTask;
}
