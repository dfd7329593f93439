namespace Games.Tables;

/// <summary>A game of any kind.</summary>
internal interface IGame
{
    Table Table { get; }
}

/// <summary>
/// The little that the shared code needs to know of a game. The rest of its rules are its own. Rules have no clock, so
/// they are told the time as <c>now</c>, in milliseconds since 1970.
/// </summary>
internal interface IGame<TGame> : IGame
    where TGame : class, IGame<TGame>
{
    /// <summary>One lower-case word, which is stored with each game and must never change.</summary>
    static abstract string Kind { get; }

    TGame WithTable(Table table);

    Outcome<TGame> Join(Player player, long now);

    /// <summary>What becomes of the game when one of its players goes for good.</summary>
    Outcome<TGame> Leave(string playerId, long now);

    /// <summary>Who sits where in the next game, and how it is played.</summary>
    (Seating Seating, ITerms<TGame> Terms) Rematch(string askerId);

    /// <summary>What becomes of a game that nobody has come back to for a week. By default it stays as it is.</summary>
    TGame Expire() => (TGame)this;
}

/// <summary>How a game is to be played: all that its maker chooses, apart from who plays.</summary>
internal interface ITerms<out TGame>
{
    /// <summary>Sets up a game at a new table. If every seat is taken, the game may start at once.</summary>
    TGame NewGame(Table table, long now);
}
