namespace Games.Tables;

/// <summary>A kind of game that runs in memory between its saves registers one of these.</summary>
internal interface IRunningGames<TGame>
    where TGame : class, IGame<TGame>
{
    /// <summary>Takes a player out of play, once the game's own rule for leaving has been stored.</summary>
    Task<Refusal?> Quit(string id, string playerId);
}
