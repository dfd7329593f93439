using System.Collections.Immutable;

namespace Games.Turns;

/// <summary>One kind of turn-based game. Seats, clocks, offers and results are the same for all, and are not here.</summary>
/// <param name="Kind">One lower-case word, which is stored with each game and must never change.</param>
/// <param name="Start">Gives the state before the first move.</param>
internal sealed record Rules(string Kind, Func<GameSetup, GameState> Start)
{
    public const int MostSeats = 8;

    public int MinSeats { get; init; } = 2;

    /// <summary>With more than two, the state must override <see cref="GameState.Without"/> and <see cref="GameState.IsOut"/>.</summary>
    public int MaxSeats { get; init; } = 2;

    /// <summary>Whether the last two players may agree to a draw.</summary>
    public bool AllowsDraws { get; init; }

    /// <summary>Whether two players may take moves back. Leave it off where a move can reveal a secret.</summary>
    public bool AllowsTakebacks { get; init; }

    /// <summary>A draw in fewer moves than this was not really played.</summary>
    public int MinMovesForDraw { get; init; }

    /// <summary>
    /// Gives moves that are made before the players' own, and that differ from the given opening of the game before.
    /// Two players have each opening twice, so that both have each side of it.
    /// </summary>
    public Func<GameSetup, ImmutableArray<string>, ImmutableArray<string>> ChooseOpening { get; init; } = (_, _) => [];
}

/// <summary>All that a game's first state may depend on.</summary>
/// <param name="Seats">How many play. Their seats count from 0.</param>
/// <param name="Random">Keep it in the state for later draws, and never show it.</param>
internal sealed record GameSetup(int Seats, SeededRandom Random, Choices Choices);

/// <summary>
/// A game between two moves, secrets and all. It is never stored, but made again from the seed and the moves. So it
/// must be immutable, and use no clock and no randomness but that of its <see cref="GameSetup"/>.
/// </summary>
internal abstract record GameState
{
    /// <summary>The seat that is to move.</summary>
    public abstract int Turn { get; }

    /// <summary>Null while the game goes on. A game also ends when all but one of its players are out.</summary>
    public virtual Ending? Ending => null;

    /// <summary>Makes a move for the seat whose turn it is, or refuses it.</summary>
    public abstract Outcome<GameState> Play(string move);

    /// <summary>Whether this seat has lost, while the others play on.</summary>
    public virtual bool IsOut(int seat) => false;

    /// <summary>The game goes on without this seat, whose player has resigned or run out of time.</summary>
    public virtual GameState Without(int seat) => this;
}

/// <param name="Reason">One lower-case word for scripts, such as "four".</param>
/// <param name="ScoreOf">Gives a seat's score. The highest comes first, and equal scores share a place.</param>
internal sealed record Ending(string Reason, Func<int, int> ScoreOf)
{
    public static Ending WonBy(int winner, string reason) => new(reason, seat => seat == winner ? 1 : 0);

    public static Ending Drawn(string reason) => new(reason, _ => 0);
}
