using Games.Db;

namespace Games;

/// <summary>The little that seating, rematches and the Store need to know of a game. The rest of its rules are its own.</summary>
internal interface IGame<TGame> where TGame : class, IGame<TGame>
{
    Table Table { get; }

    /// <summary>The same game at a changed table.</summary>
    TGame At(Table table);

    /// <param name="now">Rules have no clock, so they are told the time, in milliseconds since 1970.</param>
    Outcome<TGame> Join(Player player, long now);

    /// <summary>What becomes of the game when one of its players goes for good.</summary>
    Outcome<TGame> Leave(string playerId, long now);

    TGame Rematch(string id, string askerId, long now);
}
