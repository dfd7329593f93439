namespace Games.Tables;

/// <summary>A game of any kind.</summary>
internal interface IGame
{
    Table Table { get; }

    /// <summary>The game has ended in a draw before it was really played.</summary>
    bool IsEarlyDraw => false;

    /// <summary>Whether the game goes on without this seat's player.</summary>
    bool IsOut(int seat);

    /// <summary>Whether this seat's player lost a finished game without ever playing in it.</summary>
    bool WasAbsent(int seat);
}

/// <summary>
/// The little that the shared code needs to know of a game. The rest of its rules are its own. Rules have no clock, so
/// they are told the time as <c>now</c>, in milliseconds since 1970.
/// </summary>
internal interface IGame<TGame> : IGame
    where TGame : class, IGame<TGame>
{
    TGame WithTable(Table table);

    Outcome<TGame> Join(Player player, long now);

    /// <summary>What becomes of the game when one of its players goes for good.</summary>
    Outcome<TGame> Leave(string playerId, long now);

    /// <summary>Ends a game that is under way, because nobody needs its result any more.</summary>
    TGame CallOff();

    /// <summary>Who sits where in the next game.</summary>
    Seating Rematch(string askerId);

    /// <summary>What becomes of a game that nobody has come back to for a week. By default it stays as it is.</summary>
    TGame Expire() => (TGame)this;
}

/// <summary>Sets up a game at a new table. If every seat is taken, the game may start at once.</summary>
/// <param name="seed">It is fresh for each game, and decides all that is left to chance.</param>
/// <param name="previous">The game that this one is a rematch of.</param>
internal delegate TGame NewGame<TGame>(Table table, ulong seed, long now, TGame? previous);
