using System.Text.Json.Serialization;
using Games.Connect4;
using Games.Features.Shared.TurnGames;
using Games.Turns;
using RazorSlices;

namespace Games.Features.Connect4;

/// <summary>Connect 4 has no secrets, so it shows its state as it is, and has a record of moves to copy.</summary>
internal sealed class Connect4Descriptor() : TurnGameDescriptor(Connect4State.Rules)
{
    internal override string[] ComputerLevels => ["Beginner", "Easy", "Medium", "Hard", "Perfect"];

    internal override Type ExportType => typeof(ExportedGame);

    internal override RazorSlice RenderBoard(TurnGame game, BoardModel viewer)
    {
        var board = new BoardView(game.Board, game.Moves)
        {
            ColumnUrl = viewer.IsPlaying ? column => viewer.Url($"drop?col={column}")! : null,
        };
        return viewer.IsLive ? PlayBoard.Create(board) : StillBoard.Create(board);
    }

    internal override string? DescribeMove(TurnGame game, BoardModel viewer)
    {
        if (game.Moves.Length == game.Opening.Length)
        {
            return game.Moves == "" ? null : "The first discs are a balanced opening.";
        }
        var lastMove = $"{viewer.Who(game.Board.Opponent)} played column {game.Moves[^1]}.";
        return game.Reason switch
        {
            Connect4State.Four => $"{lastMove} That makes four in a row.",
            Connect4State.Full => $"{lastMove} The board is full.",
            _ => lastMove,
        };
    }

    internal override ExportedTurnGame Export(TurnGame game, ExportedTurnGame common) =>
        new ExportedGame(common, game.Moves);

    internal override string RecordOf(TurnGame game) => game.Moves;
}

internal sealed record ExportedGame : ExportedTurnGame
{
    public ExportedGame(ExportedTurnGame common, string moves)
        : base(common) => Moves = moves;

    [JsonPropertyOrder(-1)]
    public string Moves { get; }
}
