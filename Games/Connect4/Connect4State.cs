using Games.Turns;

namespace Games.Connect4;

/// <summary>The rules of Connect 4. A move is a column's digit, 1 to 7.</summary>
/// <param name="Moves">All moves so far, in the usual notation.</param>
internal sealed record Connect4State(Board Board, string Moves) : GameState
{
    public const string Kind = "connect4";
    public const string Four = "four";
    public const string Full = "full";

    public static readonly Refusal ColumnFull = Refusal.NotNow(T("That column is full."));

    public static readonly Rules Rules = new(Kind, Start: _ => new Connect4State(new Board(), Moves: ""))
    {
        AllowsDraws = true,
        AllowsTakebacks = true,
        MinMovesForDraw = 10,
        ChooseOpening = BalancedOpenings.Choose,
    };

    public override int Turn => Board.Turn;

    public override Ending? Ending
    {
        get
        {
            // Four comes first, because the disc that fills the board may also win.
            if (Board.HasFour)
            {
                return Ending.WonBy(Board.Opponent, Four);
            }
            return Board.HasEmptyCell ? null : Ending.Drawn(Full);
        }
    }

    /// <param name="column">Counts from 0.</param>
    public static string MoveIn(int column) => $"{column + 1}";

    public override Outcome<GameState> Play(string move)
    {
        if (move is not [>= '1' and <= '7'])
        {
            return Refusal.BadInput(T("That is not a column."));
        }
        var column = move[0] - '1';
        return Board.IsFull(column) ? ColumnFull : new Connect4State(Board.With(column), Moves + move);
    }
}

internal static class Connect4Members
{
    extension(TurnGame game)
    {
        public Board Board => ((Connect4State)game.State).Board;
        public string Moves => ((Connect4State)game.State).Moves;
    }
}
