using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Games.Connect4;
using Games.Connect4.Live;
using Games.Features.Lobby;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.TurnGames;
using Games.Turns;
using RazorSlices;

namespace Games.Features.Connect4;

/// <summary>All that Connect 4 adds to the kit for turn-based games.</summary>
internal static class Connect4Feature
{
    static readonly GameChoice Openings = new(
        BalancedOpenings.Field,
        "Balanced opening, for strong players",
        Usual: "empty",
        new ChoiceOption("empty", Label: "", InWords: ""),
        new ChoiceOption(BalancedOpenings.Balanced, "Balanced", "balanced opening")
    );

    public static void MapConnect4(this IEndpointRouteBuilder routes) =>
        routes.MapTurnGame(Connect4State.Rules).MapMove("/drop", (DropRequest drop) => Connect4State.MoveIn(drop.Col));

    public static void AddConnect4(this IServiceCollection services)
    {
        services.AddTurnGame(
            new Connect4Descriptor
            {
                Title = "Connect 4",
                RoutePrefix = "/games",
                Pitch = "Start a game, send the link, and get four in a row.",
                Emblem = Emblem.Create,
                HowToPlay = Connect4Rules.Create,
                KeyHint = KeyHint.Create,
                PageExtras = OwnMoves.Create,
                SeatNames = [BoardView.Colour(0), BoardView.Colour(1)],
                SeatClasses = seat => $"disc {BoardView.Colour(seat)}",
                Clocks = ["1+0", "3+2", "10+0"],
                SlowClocks = ["1d", "3d", "7d"],
                Choices = [Openings],
                HasRatings = true,
                HasQuickMatch = true,
                HasChallenges = true,
                HasTournaments = true,
            }
        );
        services.AddSingleton<Connect4Games>();
        services.AddLobbySection<FeaturedBroadcast>(Connect4State.Kind, LobbyPlace.AboveLists);
        services.AddComputer();
    }

    sealed record DropRequest([Range(0, Board.Columns - 1)] int Col);
}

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
