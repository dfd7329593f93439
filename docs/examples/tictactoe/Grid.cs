using Games.Turns;

namespace Games.Features.TicTacToe;

/// <summary>The rules. A move is a cell's number, 0 to 8.</summary>
/// <param name="Cells">Row by row: X, O, or a space.</param>
internal sealed record Grid(string Cells) : GameState
{
    public static readonly Rules Rules = new("tictactoe", Start: _ => new Grid(new string(' ', 9)))
    {
        AllowsDraws = true,
        AllowsTakebacks = true,
    };

    static readonly string[] Lines = ["012", "345", "678", "036", "147", "258", "048", "246"];

    public override int Turn => Cells.Count(mark => mark != ' ') % 2;

    public override Ending? Ending
    {
        get
        {
            var lastMover = 1 - Turn;
            if (Lines.Any(line => line.All(cell => Cells[cell - '0'] == MarkOf(lastMover))))
            {
                return Ending.WonBy(lastMover, "three");
            }
            return Cells.Contains(' ') ? null : Ending.Drawn("full");
        }
    }

    public override Outcome<GameState> Play(string move)
    {
        var cell = move[0] - '0';
        if (Cells[cell] != ' ')
        {
            return Refusal.NotNow("That cell is taken.");
        }
        return new Grid(Cells[..cell] + MarkOf(Turn) + Cells[(cell + 1)..]);
    }

    static char MarkOf(int seat) => seat == 0 ? 'X' : 'O';
}
